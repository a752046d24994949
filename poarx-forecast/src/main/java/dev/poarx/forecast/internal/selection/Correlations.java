package dev.poarx.forecast.internal.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The cheap statistics that tell which lags are worth a fit. */
final class Correlations {
  private Correlations() {}

  /** The counts' square roots, whose variance depends little on the level. */
  static double[] roots(double[] counts) {
    return Arrays.stream(counts).map(Math::sqrt).toArray();
  }

  /** What a straight line in other values leaves of some values; 0 where either is missing. */
  static double[] unexplained(double[] values, double[] by) {
    SimpleRegression line = new SimpleRegression();
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row] + by[row])) {
        line.addData(by[row], values[row]);
      }
    }
    double slope = line.getSlope();
    double intercept = line.getIntercept();
    return IntStream.range(0, values.length)
        .mapToDouble(row -> values[row] - intercept - slope * by[row])
        .map(rest -> Double.isNaN(rest) ? 0 : rest)
        .toArray();
  }

  /** The correlation of residuals with earlier values, in standard errors. Both are centred. */
  static double lagged(double[] residuals, double[] values, int lag) {
    double sum = 0;
    double squares = 0;
    for (int row = lag; row < residuals.length; row++) {
      double product = residuals[row] * values[row - lag];
      sum += product;
      squares += product * product;
    }
    return squares == 0 ? 0 : sum / Math.sqrt(squares);
  }
}
