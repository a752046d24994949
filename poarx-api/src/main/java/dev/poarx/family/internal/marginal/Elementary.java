package dev.poarx.family.internal.marginal;

/** Elementary functions for hot loops. Math.log1p and Math.expm1 are native calls on Java 17. */
public final class Elementary {
  private Elementary() {}

  /** log(1 + x). */
  public static double log1p(double x) {
    double sum = 1 + x;
    // The second term puts back what rounding 1 + x dropped.
    return sum > 0 && sum < 2 ? Math.log(sum) + (x - (sum - 1)) / sum : Math.log(sum);
  }

  /** exp(x) − 1. */
  public static double expm1(double x) {
    if (!(Math.abs(x) < 0.125)) {
      return Math.exp(x) - 1;
    }
    double square = x * x;
    double even = 1 / 24.0 + square * (1 / 720.0 + square * (1 / 40320.0 + square / 3628800));
    double odd = 1 / 6.0 + square * (1 / 120.0 + square * (1 / 5040.0 + square / 362880));
    return x + square * (0.5 + x * odd + square * even);
  }

  /** log(exp(a) + exp(b)). */
  public static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(Math.min(a, b) - larger));
  }

  /** log(1 − exp(a)), for a ≤ 0. */
  public static double logComplement(double a) {
    return a > -0.7 ? Math.log(-expm1(a)) : log1p(-Math.exp(a));
  }
}
