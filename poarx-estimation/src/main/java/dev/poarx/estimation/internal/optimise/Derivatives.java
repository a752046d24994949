package dev.poarx.estimation.internal.optimise;

/**
 * The first and second derivatives of an objective.
 *
 * @param curvature the negated Hessian, or a stand-in for it: a full symmetric matrix
 */
public record Derivatives(double[] gradient, double[][] curvature) {
  /** Derivatives that are all zero. */
  public static Derivatives zero(int size) {
    return new Derivatives(new double[size], new double[size][size]);
  }

  /** Adds another's derivatives to those of the variables from {@code offset} on. */
  public void add(Derivatives part, int offset) {
    for (int row = 0; row < part.gradient.length; row++) {
      gradient[offset + row] += part.gradient[row];
      for (int column = 0; column < part.gradient.length; column++) {
        curvature[offset + row][offset + column] += part.curvature[row][column];
      }
    }
  }

  /** Copies the curvature's lower triangle to its upper one. */
  public Derivatives mirrored() {
    for (int row = 0; row < gradient.length; row++) {
      for (int column = 0; column < row; column++) {
        curvature[column][row] = curvature[row][column];
      }
    }
    return this;
  }

  /** The same gradient, with a stiffer diagonal, which holds back steps along flat directions. */
  Derivatives damped(double share) {
    double[][] stiffer = new double[gradient.length][];
    for (int row = 0; row < gradient.length; row++) {
      stiffer[row] = curvature[row].clone();
      stiffer[row][row] += share * Math.abs(curvature[row][row]);
    }
    return new Derivatives(gradient, stiffer);
  }

  /** The same gradient, with the curvature moved by a share of the way towards another's. */
  Derivatives blended(Derivatives other, double share) {
    double[][] blend = new double[gradient.length][gradient.length];
    for (int row = 0; row < gradient.length; row++) {
      for (int column = 0; column < gradient.length; column++) {
        blend[row][column] =
            share == 1
                ? other.curvature[row][column]
                : (1 - share) * curvature[row][column] + share * other.curvature[row][column];
      }
    }
    return new Derivatives(gradient, blend);
  }
}
