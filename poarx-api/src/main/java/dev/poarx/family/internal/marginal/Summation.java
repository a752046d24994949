package dev.poarx.family.internal.marginal;

import java.util.function.IntToDoubleFunction;

/** Tails and expectations of a distribution known only by its log-pmf and its mean. */
public final class Summation {
  /** log P(Y &lt; y) and log P(Y &gt; y). */
  public record Tails(double logBelow, double logAbove) {}

  /** Receives a rule for expectations: E[g(Y)] is the sum of weight × g(count), for smooth g. */
  @FunctionalInterface
  public interface Nodes {
    /** Takes one node. */
    void add(int count, double weight);
  }

  // A smaller complement would magnify the rounding of the other two parts too much.
  private static final double LEAST_COMPLEMENT = 0.02;

  private Summation() {}

  /** Both tails of a count, each with its relative accuracy. */
  public static Tails tails(IntToDoubleFunction logPmf, double mean, int count, double logMass) {
    if (mean == 0) {
      return new Tails(count > 0 ? 0 : Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }
    Walk below = new Walk(logPmf, null);
    below.upTo(count - 1, mean);
    double rest = 1 - Math.exp(below.logSum()) - Math.exp(logMass);
    if (!(rest < LEAST_COMPLEMENT)) {
      return new Tails(below.logSum(), Math.log(rest));
    }
    Walk above = new Walk(logPmf, null);
    above.onwards(count + 1L, rest, 0);
    double logAbove = above.logSum();
    return new Tails(
        below.logSum(),
        above.reachedEnd() ? Elementary.logSum(logAbove, logBeyondInt(logPmf, 0)) : logAbove);
  }

  /** The variance. */
  public static double variance(IntToDoubleFunction logPmf, double mean) {
    if (mean == 0) {
      return 0;
    }
    double[] sum = {0};
    Nodes squares = (count, weight) -> sum[0] += weight * (count - mean) * (count - mean);
    return visit(logPmf, mean, squares) ? sum[0] + Math.exp(logBeyondInt(logPmf, 2)) : sum[0];
  }

  /** Visits the whole distribution, and says whether its tail went on to the largest int. */
  public static boolean visit(IntToDoubleFunction logPmf, double mean, Nodes nodes) {
    int middle = (int) mean;
    Walk below = new Walk(logPmf, nodes);
    below.upTo(middle, mean);
    Walk above = new Walk(logPmf, nodes);
    above.onwards(middle + 1L, 1 - Math.exp(below.logSum()), 2);
    return above.reachedEnd();
  }

  /** log Σ k^power pmf(k) past the largest int. Only a power law still matters out there. */
  private static double logBeyondInt(IntToDoubleFunction logPmf, int power) {
    double last = logPmf.applyAsDouble(Integer.MAX_VALUE);
    if (last == Double.NEGATIVE_INFINITY) {
      return last;
    }
    double exponent = (logPmf.applyAsDouble(Integer.MAX_VALUE / 2) - last) / Math.log(2);
    double excess = exponent - power - 1;
    return excess < 1e-4
        ? Double.POSITIVE_INFINITY
        : last + (power + 1) * Math.log(Integer.MAX_VALUE) - Math.log(excess);
  }
}
