package dev.poarx.copulas.internal.pair;

import dev.poarx.copulas.internal.numeric.Jet;
import dev.poarx.copulas.internal.numeric.Logs;

/**
 * What Gumbel's and Joe's rectangles share: differences of the root t^(1/ρ) without cancellation.
 */
abstract class RootKernel extends JetKernel {
  /**
   * A smaller step may have lost digits to underflow, which its root would bring back into view.
   */
  private static final double SMALLEST_STEP = 1e-250;

  /** The share of a probability that a cancelled term may be, at nine digits' accuracy. */
  private static final double MOST_CANCELLED = 1e6;

  /**
   * At ρ = 1 a row far in the upper tail has a score like 1 / survival, which holds over too short
   * a range for a search to leave the bound. Steeper rows are left to finite differences.
   */
  private static final double STEEPEST_SCORE = 1e5;

  private final double exponent;
  private double cancelled;

  RootKernel(double rho, int operations) {
    super(rho, operations);
    exponent = 1 / rho;
  }

  /** x^ρ. */
  final Jet power(double x) {
    return x == 0 || x == 1 ? constant(x) : rhoTimes(Math.log(x)).exp();
  }

  /** (low + width)^ρ − low^ρ. */
  final Jet step(double low, double width) {
    Jet high = power(low + width);
    Jet step = low == 0 ? high : high.times(rhoTimes(Logs.log1p(width / low)).rise());
    return step.value() > SMALLEST_STEP ? step : constant(Double.NaN);
  }

  /** t^(1/ρ). */
  final Jet root(Jet t) {
    return t.value() == 0 ? t : overRho(t.log()).exp();
  }

  /** The root of t + step less that of t, which is given. */
  final Jet gain(Jet t, Jet root, Jet step) {
    return t.value() == 0 ? root(step) : root.times(growth(step.over(t)));
  }

  /** The gains over the steps a and b apart, which are given, less the gain over both together. */
  final Jet overlap(Jet t, Jet root, Jet a, Jet gainA, Jet b, Jet gainB) {
    if (a.value() > b.value()) {
      return overlap(t, root, b, gainB, a, gainA);
    }
    Jet share = a.over(t.plus(b));
    Jet larger = gainA;
    Jet smaller;
    if (b.value() > t.value()) {
      smaller = root.plus(gainB).times(growth(share));
    } else {
      // The form above would cancel by b / t. This one uses (t + a)(t + b) = t (t + a + b) + ab.
      Jet product = root.plus(gainA).times(root.plus(gainB)).over(root);
      larger =
          product.times(
              overRho(share.times(b).over(t.plus(a).plus(b).times(t).over(t.plus(b))).log1p())
                  .rise());
      smaller = gainA.times(gainB).over(root);
    }
    Jet overlap = larger.minus(smaller);
    // The two terms meet as ρ falls to 1, where the overlap is exactly zero.
    cancelled = rho == 1 ? 0 : larger.value();
    return rho == 1 ? pool.of(0, overlap.slope(), overlap.bend()) : overlap;
  }

  /** The result, or NaN if the last overlap's rounding error shows in a sum of this size. */
  final Jet checked(Jet result, double size) {
    return cancelled <= MOST_CANCELLED * size ? result : constant(Double.NaN);
  }

  @Override
  final boolean isScoreUseful() {
    return rho > 1 || score < STEEPEST_SCORE;
  }

  /** (1 + x)^(1/ρ) − 1. */
  private Jet growth(Jet x) {
    return overRho(x.log1p()).expm1();
  }

  private Jet overRho(Jet x) {
    double value = x.value() * exponent;
    double slope = (x.slope() - value) * exponent;
    return pool.of(value, slope, (x.bend() - 2 * slope) * exponent);
  }
}
