package dev.poarx.testkit;

import dev.poarx.family.CountMarginal;
import java.util.Arrays;

/** What a family's {@code derivatives} gives for some counts of one distribution. */
record MarginalDerivatives(double logLikelihood, double[][] first, double[][] second) {
  static MarginalDerivatives of(CountMarginal family, MarginalCase at, int... counts) {
    int variables = at.parameters.length + 1;
    double[][] first = unset(variables, counts.length);
    double[][] second = unset(packed(variables, 0), counts.length);
    double[] rows = Arrays.stream(counts).asDoubleStream().toArray();
    double sum = family.derivatives(rows, at.means(rows.length), at.parameters, first, second);
    return new MarginalDerivatives(sum, first, second);
  }

  static int packed(int i, int j) {
    return i * (i + 1) / 2 + j;
  }

  /** The engines reuse their buffers, so an entry that is left alone must not pass for zero. */
  static double[][] unset(int entries, int rows) {
    double[][] buffer = new double[entries][rows];
    for (double[] entry : buffer) {
      Arrays.fill(entry, Double.NaN);
    }
    return buffer;
  }
}
