package dev.poarx.estimation.internal.likelihood;

import dev.poarx.estimation.internal.kernel.Kernel;
import dev.poarx.estimation.internal.process.Links;
import dev.poarx.spec.Link;
import java.util.Arrays;

/**
 * A column that an equation reads at a lag.
 *
 * @param start the value before the first row
 */
public record Past(double[] values, double start) {
  /**
   * What a series' counts feed into an equation with this link.
   *
   * @param missingRates the rate to use at each of the sample's missing rows
   */
  public static Past ofCounts(Sample sample, Link link, double[] missingRates, double start) {
    if (link != Link.LOG && !sample.hasExposure() && missingRates.length == 0) {
      return new Past(sample.counts(), start);
    }
    double[] inputs = new double[sample.rows()];
    for (int row = 0; row < inputs.length; row++) {
      inputs[row] = Links.input(link, sample.rate(row));
    }
    for (int gap = 0; gap < missingRates.length; gap++) {
      inputs[sample.missing()[gap]] = Links.input(link, missingRates[gap]);
    }
    return new Past(inputs, start);
  }

  /** Writes the values {@code lag} rows before those from {@code from} on into a block. */
  void copyTo(double[] block, int from, int length, int lag) {
    int early = Math.min(length, Math.max(0, lag - from));
    Arrays.fill(block, 0, early, start);
    if (early < length) {
      System.arraycopy(values, from + early - lag, block, early, length - early);
    }
  }

  /** Adds the weighted values at a lag to every row's sum. */
  void addTo(Kernel kernel, double[] sums, double weight, int lag) {
    int early = Math.min(lag, sums.length);
    for (int row = 0; row < early; row++) {
      sums[row] += weight * start;
    }
    kernel.addScaled(sums, early, sums.length, weight, values, lag);
  }
}
