package dev.poarx.copulas.internal.numeric;

/**
 * Elementary functions that keep their relative accuracy near zero, and arithmetic on positive
 * numbers that are held as logarithms because they may underflow or overflow.
 */
public final class Logs {
  /** Below this logarithm, x is lost in 1 + x. */
  public static final double NEGLIGIBLE = -37;

  private Logs() {}

  /** log(1 + x). Java 17 compiles Math.log inline, but makes a native call for Math.log1p. */
  public static double log1p(double x) {
    double sum = 1 + x;
    return sum > 0 && sum < 2 ? Math.log(sum) + (x - (sum - 1)) / sum : Math.log(sum);
  }

  /** exp(x) − 1, without the native call of Math.expm1. */
  public static double expm1(double x) {
    return Math.abs(x) < 0.0625 ? expm1Series(x) : Math.exp(x) - 1;
  }

  /** exp(x) − 1 where exp(x) is known already. */
  public static double expm1(double x, double exp) {
    return Math.abs(x) < 0.0625 ? expm1Series(x) : exp - 1;
  }

  /** log(a + b) from log a and log b. */
  public static double sum(double logA, double logB) {
    double larger = Math.max(logA, logB);
    return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(-Math.abs(logA - logB)));
  }

  /** log(log(1 + x)) from log x. */
  public static double ofLog1p(double logX) {
    if (logX < NEGLIGIBLE) {
      return logX;
    }
    return Math.log(logX > -NEGLIGIBLE ? logX : log1p(Math.exp(logX)));
  }

  /** log(1 − exp(−x)) from log x. */
  public static double ofRise(double logX) {
    if (logX < NEGLIGIBLE) {
      return logX;
    }
    double x = Math.exp(logX);
    return x < 1 ? Math.log(-expm1(-x)) : log1p(-Math.exp(-x));
  }

  /** log(−log(1 − exp(−x))) from log x. The map is its own inverse. */
  public static double ofMinusLogRise(double logX) {
    return ofLog1p(-Math.exp(logX) - ofRise(logX));
  }

  private static double expm1Series(double x) {
    double square = x * x;
    double low = 1.0 / 2 + x * (1.0 / 6) + square * (1.0 / 24 + x * (1.0 / 120));
    double high = 1.0 / 720 + x * (1.0 / 5040) + square * (1.0 / 40320 + x * (1.0 / 362880));
    return x + square * (low + square * square * high);
  }
}
