package dev.poarx.copulas.internal.frailty;

import dev.poarx.copulas.internal.numeric.Logs;
import dev.poarx.copulas.internal.numeric.Series;
import dev.poarx.copulas.internal.numeric.Terms;
import dev.poarx.copulas.internal.numeric.Variates;
import dev.poarx.family.Cell;
import dev.poarx.family.internal.copula.Uniforms;
import org.apache.commons.rng.UniformRandomProvider;

/** Frank's frailty, which is logarithmic: P(V = k) = (1 − exp(−ρ))^k / (kρ). */
public final class FrankFrailty extends Frailty {
  private final double rho;
  private final double logRho;
  // The logarithm of −log(1 − exp(−ρ)).
  private final double logDecay;

  /** The frailty at ρ &gt; 0. */
  public FrankFrailty(double rho) {
    this.rho = rho;
    logRho = Math.log(rho);
    logDecay = Logs.ofMinusLogRise(logRho);
  }

  @Override
  double logStep(Cell cell) {
    double logRatio = Logs.ofRise(logRho + cell.logMass()) - Logs.ofRise(logRho + cell.logBelow());
    return Logs.ofLog1p(logRatio - rho * cell.below());
  }

  @Override
  double logInverse(double logT) {
    return Logs.ofMinusLogRise(Logs.sum(logT, logDecay)) - logRho;
  }

  @Override
  Terms mix(Conditional conditional) {
    return Series.sum(
        logK -> conditional.logAt(logK) - Math.exp(logK + logDecay) - logK - logRho,
        conditional.steps(),
        Math.exp(Logs.sum(conditional.logRate(), logDecay)));
  }

  /** Kemp's method: a geometric variable whose ratio is 1 − exp(−ρU). */
  @Override
  double logDraw(UniformRandomProvider random) {
    return Variates.logGeometric(
        random, Logs.ofMinusLogRise(logRho + Math.log(Uniforms.draw(random))));
  }
}
