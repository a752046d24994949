package dev.poarx.forecast.internal.simulation;

/**
 * One joint path, as {@code [series][step]}. A thread overwrites it with each path that it draws.
 */
public record Path(int[][] counts, double[][] means) {
  /** An empty path. */
  public static Path of(int series, int steps) {
    return new Path(new int[series][steps], new double[series][steps]);
  }

  /** The sum of some series at a step. */
  public long sum(int[] series, int step) {
    long sum = 0;
    for (int one : series) {
      sum += counts[one][step];
    }
    return sum;
  }
}
