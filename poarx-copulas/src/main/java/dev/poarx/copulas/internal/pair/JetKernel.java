package dev.poarx.copulas.internal.pair;

import dev.poarx.copulas.internal.numeric.Jet;

/** A kernel that writes only the probability's formula, and gets the derivatives from jets. */
abstract class JetKernel extends PairKernel {
  final double rho;
  final Jet.Pool pool;

  JetKernel(double rho, int operations) {
    this.rho = rho;
    this.pool = new Jet.Pool(operations);
  }

  /** The probability, or NaN if it would not be accurate. */
  abstract Jet formula(
      double belowU, double p, double aboveU, double belowV, double q, double aboveV);

  @Override
  final boolean evaluate(
      double belowU, double p, double aboveU, double belowV, double q, double aboveV) {
    pool.restart();
    Jet result = formula(belowU, p, aboveU, belowV, q, aboveV);
    return accept(result.value(), result.slope(), result.bend()) && Math.min(p, q) > SMALLEST;
  }

  final Jet constant(double value) {
    return pool.of(value, 0, 0);
  }

  final Jet rhoTimes(double factor) {
    return pool.of(rho * factor, factor, 0);
  }

  final Jet rhoTimes(Jet x) {
    return pool.of(rho * x.value(), x.value() + rho * x.slope(), 2 * x.slope() + rho * x.bend());
  }

  /** (1 − exp(−ρx)) / ρ, which is smooth at ρ = 0. */
  final Jet riseOverRho(double x) {
    return rhoTimes(-x).expm1Quotient().times(x);
  }

  /** log(1 + ρx) / ρ, which is smooth at ρ = 0. */
  final Jet log1pOverRho(Jet x) {
    return rhoTimes(x).log1pQuotient().times(x);
  }

  /**
   * The rectangle divided by the cdf at its top corner, as a sum of positive terms.
   *
   * @param first how far the log cdf falls from the top corner across the first cell
   * @param second the same across the second cell
   * @param overlap how much less than the sum of those it falls across both
   */
  static Jet shareOfCdf(Jet first, Jet second, Jet overlap) {
    Jet extra = overlap.minus(first).minus(second).exp().times(overlap.rise());
    return first.rise().times(second.rise()).plus(extra);
  }
}
