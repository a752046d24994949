package dev.poarx.family;

import dev.poarx.family.internal.marginal.Summation;
import java.util.Arrays;

/** The Fisher information of any marginal, as the expected outer product of its scores. */
final class Expectations implements Summation.Nodes {
  private static final int BATCH = 16;

  private final CountMarginal family;
  private final double[] parameters;
  private final double[] counts = new double[BATCH];
  private final double[] means = new double[BATCH];
  private final double[] weights = new double[BATCH];
  private final double[][] first;
  private final double[][] second;
  private final double[] sums;
  private int size;

  private Expectations(CountMarginal family, double[] parameters, int entries) {
    this.family = family;
    this.parameters = parameters;
    first = new double[parameters.length + 1][BATCH];
    second = new double[entries][BATCH];
    sums = new double[entries];
  }

  static void information(
      CountMarginal family, double[] means, double[] parameters, double[][] information) {
    Expectations expectations = new Expectations(family, parameters, information.length);
    for (int row = 0; row < means.length; row++) {
      double[] sums = expectations.at(means[row]);
      for (int entry = 0; entry < sums.length; entry++) {
        information[entry][row] = sums[entry];
      }
    }
  }

  private double[] at(double mean) {
    Arrays.fill(sums, 0);
    if (mean == 0) {
      sums[0] = Double.POSITIVE_INFINITY;
      return sums;
    }
    Arrays.fill(means, mean);
    Summation.visit(count -> family.logPmf(count, mean, parameters), mean, this);
    if (size > 0) {
      Arrays.fill(counts, size, BATCH, counts[0]);
      flush();
    }
    return sums;
  }

  @Override
  public void add(int count, double weight) {
    // A count that cannot occur has no score, and one this rare adds nothing.
    if (Math.abs(weight) > 1e-20 * Math.min(1, means[0] * means[0])) {
      counts[size] = count;
      weights[size++] = weight;
      if (size == BATCH) {
        flush();
      }
    }
  }

  private void flush() {
    family.derivatives(counts, means, parameters, first, second);
    int entry = 0;
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j <= i; j++, entry++) {
        for (int node = 0; node < size; node++) {
          sums[entry] += weights[node] * first[i][node] * first[j][node];
        }
      }
    }
    size = 0;
  }
}
