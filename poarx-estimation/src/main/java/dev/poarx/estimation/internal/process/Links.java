package dev.poarx.estimation.internal.process;

import dev.poarx.spec.Link;
import dev.poarx.spec.Presample;

/**
 * What the three links do, in one form: state(t) = baseline(c + η·x) + Σ a·input(rate(t−l)) + Σ
 * b·state(t−l), where a rate is a count per unit of exposure, and the mean is exposure ×
 * rate(state).
 */
public final class Links {
  private Links() {}

  /** The part of the state that the intercept and covariates give. */
  public static double baseline(Link link, double linear) {
    return link == Link.ADDITIVE ? Math.exp(linear) : linear;
  }

  /** What a past count, per unit of exposure, feeds into the equation. */
  public static double input(Link link, double rate) {
    // log1p is slower, and its gain is an absolute 1e-16 in a sum of order one.
    return link == Link.LOG ? Math.log(1 + rate) : rate;
  }

  /** The mean per unit of exposure at a state. */
  public static double rate(Link link, double state) {
    return link == Link.LOG ? Math.exp(state) : state;
  }

  /** What stands for a series' past before its first row. */
  public record Start(double rate, double logInput, double state) {
    /** What the past counts feed into an equation with this link. */
    public double input(Link link) {
      return link == Link.LOG ? logInput : rate;
    }
  }

  /** The start of a series under a rule; the coefficients matter only to the stationary one. */
  public static Start start(
      Presample rule, Equation equation, double meanRate, double[] coefficients) {
    Link link = equation.link();
    if (rule == Presample.STATIONARY) {
      double intercept = equation.spec().hasIntercept() ? coefficients[0] : 0;
      double level = baseline(link, intercept) / (1 - equation.persistence(coefficients));
      // Under the log link the level stands for log(1 + y) too, which makes it a fixed point.
      return new Start(rate(link, level), link == Link.LOG ? level : input(Link.LOG, level), level);
    }
    double rate = rule == Presample.ZERO ? 0 : meanRate;
    return new Start(
        rate, input(Link.LOG, rate), link == Link.LOG && rate > 0 ? Math.log(rate) : rate);
  }
}
