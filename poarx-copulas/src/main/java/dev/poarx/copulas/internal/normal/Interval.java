package dev.poarx.copulas.internal.normal;

import dev.poarx.copulas.internal.numeric.Logs;
import dev.poarx.family.Cell;

/**
 * An interval of a standard normal variable.
 *
 * @param logWidth kept apart, because the ends of a narrow interval may round to one number
 */
record Interval(double low, double high, double logWidth) {
  /** The interval that has the cell's probabilities. */
  static Interval of(Cell cell) {
    double low = end(cell.logBelow(), Logs.sum(cell.logMass(), cell.logAbove()));
    double high = end(Logs.sum(cell.logBelow(), cell.logMass()), cell.logAbove());
    double logWidth =
        isNarrow(low, high) ? cell.logMass() - logMeanDensity(low, high) : Math.log(high - low);
    return new Interval(low, high, logWidth);
  }

  /** The interval of (x − mean) / deviation. */
  Interval standardised(double mean, double deviation) {
    return new Interval(
        (low - mean) / deviation, (high - mean) / deviation, logWidth - Math.log(deviation));
  }

  /** The logarithm of the interval's probability. */
  double logMass() {
    if (isNarrow(low, high)) {
      return logWidth + logMeanDensity(low, high);
    }
    boolean mirror = low + high > 0;
    double logNear = Normal.logCdf(mirror ? -low : high);
    double logFar = Normal.logCdf(mirror ? -high : low);
    return logNear + Logs.log1p(-Math.exp(logFar - logNear));
  }

  /** The point with this share of the interval's probability, which is given, below it. */
  double quantile(double share, double logMass) {
    return low + high > 0
        ? -Normal.quantileOfLog(Logs.sum(Normal.logCdf(-high), Math.log(1 - share) + logMass))
        : Normal.quantileOfLog(Logs.sum(Normal.logCdf(low), Math.log(share) + logMass));
  }

  private static double end(double logBelow, double logAbove) {
    return logBelow < logAbove ? Normal.quantileOfLog(logBelow) : -Normal.quantileOfLog(logAbove);
  }

  private static boolean isNarrow(double low, double high) {
    return (high - low) * (1 + Math.abs(low + high) / 2) < 0.03;
  }

  /** From Taylor's series about the middle of a narrow interval. */
  private static double logMeanDensity(double low, double high) {
    double middle = (low + high) / 2;
    double square = middle * middle;
    double spread = (high - low) * (high - low);
    double fourth = spread * (square * (square - 6) + 3) / 1920;
    return Normal.logDensity(middle) + Logs.log1p(spread * ((square - 1) / 24 + fourth));
  }
}
