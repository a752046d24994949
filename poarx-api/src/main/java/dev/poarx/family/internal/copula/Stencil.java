package dev.poarx.family.internal.copula;

/** Five-point finite differences in one parameter, which never step outside its range. */
public final class Stencil {
  /** The number of points. Point 0 is the value itself. */
  public static final int POINTS = 5;

  private static final double RELATIVE_STEP = 2e-3;
  private static final double[][] CENTRAL = {
    {0, -2, -1, 1, 2}, {0, 1, -8, 8, -1}, {-30, -1, 16, 16, -1}
  };
  private static final double[][] ONE_SIDED = {
    {0, 1, 2, 3, 4}, {-25, 48, -36, 16, -3}, {35, -104, 114, -56, 11}
  };

  private final double value;
  private final double step;
  // The offsets, then twelve times the weights of the first and of the second derivative.
  private final double[][] table;

  /** The stencil at a value in [lower, upper]. */
  public Stencil(double value, double lower, double upper) {
    double size = Math.min(Math.max(Math.abs(value), 1), (upper - lower) / 2);
    // Likelihoods often bend sharply near an end, so the step shrinks with the distance to it.
    double distance = Math.min(value - lower, upper - value);
    double length = RELATIVE_STEP * Math.min(size, Math.max(distance, 0.005 * size));
    this.value = value;
    this.table = distance > 2.5 * length ? CENTRAL : ONE_SIDED;
    this.step = value - lower <= upper - value ? length : -length;
  }

  /** The parameter's value at a point. */
  public double at(int point) {
    return value + table[0][point] * step;
  }

  /** The weight of a point in the first derivative. The weights sum to zero. */
  public double slopeWeight(int point) {
    return table[1][point] / (12 * step);
  }

  /** The weight of a point in the second derivative. The weights sum to zero. */
  public double curvatureWeight(int point) {
    return table[2][point] / (12 * step * step);
  }
}
