package dev.poarx.estimation.internal.optimise;

/**
 * A Cholesky factor that grows by one variable at a time, and tells how much of each new variable
 * the earlier ones leave unexplained. A library's factor only throws when that is too little.
 */
public final class Cholesky {
  private final double[][] factor;
  private int size;

  /** An empty factor with room for so many variables. */
  public Cholesky(int capacity) {
    factor = new double[capacity][];
  }

  /**
   * Adds a variable, unless its pivot is at most {@code smallestPivot}.
   *
   * @param row its matrix entries with the variables so far, and then with itself
   */
  public boolean add(double[] row, double smallestPivot) {
    double[] reduced = new double[size + 1];
    forward(row, reduced);
    double pivot = row[size];
    for (int column = 0; column < size; column++) {
      pivot -= reduced[column] * reduced[column];
    }
    if (!(pivot > smallestPivot)) {
      return false;
    }
    reduced[size] = Math.sqrt(pivot);
    factor[size++] = reduced;
    return true;
  }

  /** The solution, over the variables so far, of matrix × solution = right. */
  public double[] solve(double[] right) {
    double[] solution = new double[size];
    forward(right, solution);
    for (int row = size - 1; row >= 0; row--) {
      solution[row] /= factor[row][row];
      for (int column = 0; column < row; column++) {
        solution[column] -= factor[row][column] * solution[row];
      }
    }
    return solution;
  }

  private void forward(double[] right, double[] solution) {
    for (int row = 0; row < size; row++) {
      double rest = right[row];
      for (int column = 0; column < row; column++) {
        rest -= factor[row][column] * solution[column];
      }
      solution[row] = rest / factor[row][row];
    }
  }
}
