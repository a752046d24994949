package dev.poarx.forecast.internal.scoring;

import java.util.List;

/** Adds rows of running sums. */
public final class Sums {
  private Sums() {}

  /** The sum of some rows of a length, added in their order. */
  public static double[] of(int length, List<double[]> rows) {
    double[] total = new double[length];
    for (double[] row : rows) {
      for (int place = 0; place < length; place++) {
        total[place] += row[place];
      }
    }
    return total;
  }
}
