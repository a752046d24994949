package dev.poarx.copulas.internal.pair;

import dev.poarx.copulas.internal.numeric.Jet;
import dev.poarx.copulas.internal.numeric.Logs;

/**
 * Clayton's rectangle for two series. The generator's steps across the cells are taken relative to
 * u^−ρ + v^−ρ − 1 at the top corner, and everything is divided by ρ so that ρ = 0 is no exception.
 */
final class ClaytonPair extends JetKernel {
  /** Beyond this the derivatives of a step overflow. */
  private static final double LARGEST_EXPONENT = 150;

  ClaytonPair(double rho) {
    super(rho, 64);
  }

  @Override
  Jet formula(double belowU, double p, double aboveU, double belowV, double q, double aboveV) {
    double depthU = minusLog(belowU + p, aboveU);
    double depthV = minusLog(belowV + q, aboveV);
    return depthU >= depthV
        ? ordered(depthU, p / belowU, depthV, q / belowV)
        : ordered(depthV, q / belowV, depthU, p / belowU);
  }

  /** From each cell's −log top and mass / below, the deeper cell first. */
  private Jet ordered(double depthU, double oddsU, double depthV, double oddsV) {
    Jet weight = rhoTimes(depthV - depthU).exp();
    Jet excess = weight.times(riseOverRho(depthV));
    Jet cdf = constant(-depthU).minus(log1pOverRho(excess)).exp();
    boolean fromZeroU = oddsU == Double.POSITIVE_INFINITY;
    boolean fromZeroV = oddsV == Double.POSITIVE_INFINITY;
    if (fromZeroU && fromZeroV) {
      return cdf;
    }
    Jet base = rhoTimes(excess).plus(1);
    if (fromZeroU || fromZeroV) {
      Jet step = fromZeroV ? step(oddsU) : step(oddsV).times(weight);
      return cdf.times(log1pOverRho(step.over(base)).rise());
    }
    Jet a = step(oddsU).over(base);
    Jet b = step(oddsV).times(weight).over(base);
    Jet joint = rhoTimes(a.times(b)).over(rhoTimes(a.plus(b)).plus(1));
    return cdf.times(shareOfCdf(log1pOverRho(a), log1pOverRho(b), log1pOverRho(joint)));
  }

  /** ((1 + odds)^ρ − 1) / ρ. */
  private Jet step(double odds) {
    double width = Logs.log1p(odds);
    return rho * width > LARGEST_EXPONENT
        ? constant(Double.NaN)
        : rhoTimes(width).expm1Quotient().times(width);
  }
}
