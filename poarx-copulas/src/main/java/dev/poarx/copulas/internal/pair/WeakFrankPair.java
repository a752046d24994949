package dev.poarx.copulas.internal.pair;

import dev.poarx.copulas.internal.numeric.Jet;

/** The formula of {@link FrankPair} with each factor divided by ρ, for ρ at or near zero. */
final class WeakFrankPair extends JetKernel {
  WeakFrankPair(double rho) {
    super(rho, 48);
  }

  @Override
  Jet formula(double belowU, double p, double aboveU, double belowV, double q, double aboveV) {
    Jet height = riseOverRho(1);
    Jet lowU = riseOverRho(belowU);
    Jet lowV = riseOverRho(belowV);
    Jet acrossU = rhoTimes(-belowU).exp().times(riseOverRho(p));
    Jet acrossV = rhoTimes(-belowV).exp().times(riseOverRho(q));
    Jet low = height.minus(rhoTimes(lowU.times(lowV)));
    Jet high = height.minus(rhoTimes(lowU.plus(acrossU).times(lowV.plus(acrossV))));
    return log1pOverRho(height.times(acrossU).times(acrossV).over(low.times(high)));
  }
}
