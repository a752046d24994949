package dev.poarx.forecast.internal.validation;

import dev.poarx.forecast.internal.distribution.Predictive;
import dev.poarx.forecast.internal.scoring.Sums;
import dev.poarx.prediction.Accuracy;
import java.util.List;

/** The mean errors of a set of forecasts. */
record Errors(
    int forecasts,
    double logarithmic,
    double rankedProbability,
    double absoluteError,
    double squaredError,
    double coverage)
    implements Accuracy {
  private static final int TERMS = 6;
  private static final double LEVEL = 0.95;

  /** The terms of a missing count. */
  static double[] none() {
    return new double[TERMS];
  }

  /** The terms that one forecast adds, given the points that are held against the count. */
  static double[] terms(
      Predictive forecast, long count, double logProbability, double median, double mean) {
    double observed = (double) count;
    return new double[] {
      1,
      -logProbability,
      forecast.rankedProbability(count),
      Math.abs(observed - median),
      (observed - mean) * (observed - mean),
      forecast.interval(LEVEL).contains(count) ? 1 : 0
    };
  }

  static Accuracy of(List<double[]> terms) {
    double[] sums = Sums.of(TERMS, terms);
    double count = sums[0];
    return new Errors(
        (int) count,
        sums[1] / count,
        sums[2] / count,
        sums[3] / count,
        sums[4] / count,
        sums[5] / count);
  }
}
