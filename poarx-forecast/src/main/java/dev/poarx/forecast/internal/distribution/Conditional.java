package dev.poarx.forecast.internal.distribution;

import dev.poarx.family.Cell;
import dev.poarx.family.CountMarginal;

/** A count whose mean is known, so that its marginal is its distribution. */
public final class Conditional extends Predictive {
  /** The scoring rules sum squares of what lies beyond, so this tail is lost in rounding. */
  private static final double TAIL = 1e-10;

  private static final int LONGEST_DIRECT_SUM = 2048;

  private final CountMarginal marginal;
  private final double[] parameters;
  private final double mean;

  /**
   * The sums over all counts that the scoring rules need.
   *
   * @param squaredNorm the sum of the squared probabilities
   */
  public record Sums(double rankedProbability, double squaredNorm) {}

  /** The marginal at a mean. No one may change the parameters afterwards. */
  public Conditional(CountMarginal marginal, double[] parameters, double mean) {
    this.marginal = marginal;
    this.parameters = parameters;
    this.mean = mean;
  }

  /** The probabilities below, at and above a count. */
  public Cell cell(int count) {
    return marginal.cell(count, mean, parameters);
  }

  /** The logarithm of a count's probability. */
  public double logProbability(long count) {
    return count < 0 || count > Integer.MAX_VALUE
        ? Double.NEGATIVE_INFINITY
        : marginal.logPmf((int) count, mean, parameters);
  }

  /** The sums for an observed count. */
  public Sums sums(long count) {
    long lowest = leastReaching(TAIL);
    long end = leastReaching(1 - TAIL) + 1;
    long split = Math.max(lowest, Math.min(end, count));
    // Between the count and the bulk of the distribution, every term is 1.
    double ranked = (double) Math.abs(count - split);
    if (end - lowest > LONGEST_DIRECT_SUM) {
      double width = (double) (end - lowest);
      ranked +=
          SmoothSum.ofSquares(this::cdf, lowest, split, width / 100)
              + SmoothSum.ofSquares(this::survival, split, end, width / 100);
      return new Sums(ranked, SmoothSum.ofSquares(this::probability, lowest, end, 1 / width));
    }
    double norm = 0;
    double cumulative = cdf(lowest - 1);
    for (long value = lowest; value < end; value++) {
      double mass = probability(value);
      cumulative += mass;
      double miss = value < split ? cumulative : 1 - cumulative;
      ranked += miss * miss;
      norm += mass * mass;
    }
    return new Sums(ranked, norm);
  }

  @Override
  public double rankedProbability(long count) {
    return sums(count).rankedProbability();
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return marginal.variance(mean, parameters);
  }

  @Override
  public double probability(long count) {
    return Math.exp(logProbability(count));
  }

  @Override
  public double cdf(long count) {
    return marginal.cdf(narrow(count), mean, parameters);
  }

  @Override
  public double survival(long count) {
    return marginal.survival(narrow(count), mean, parameters);
  }

  @Override
  public double meanError() {
    return 0;
  }

  @Override
  long leastReaching(double probability) {
    return marginal.quantile(probability, mean, parameters);
  }

  @Override
  int paths() {
    return 0;
  }

  private static int narrow(long count) {
    return (int) Math.max(-1, Math.min(Integer.MAX_VALUE - 1, count));
  }
}
