package dev.poarx.copulas.internal.frailty;

import dev.poarx.copulas.internal.numeric.Logs;
import dev.poarx.copulas.internal.numeric.Memo;
import dev.poarx.copulas.internal.numeric.Quadrature;
import dev.poarx.copulas.internal.numeric.Terms;
import dev.poarx.family.Cell;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** Gumbel's frailty, which is positive stable with the index 1/ρ. */
public final class GumbelFrailty extends Frailty {
  private final double rho;
  private final PositiveStable stable;
  private final DoubleUnaryOperator logDensity;

  /** The frailty at ρ &gt; 1. */
  public GumbelFrailty(double rho) {
    this.rho = rho;
    stable = new PositiveStable(rho);
    logDensity = new Memo(stable::logDensity);
  }

  @Override
  double logStep(Cell cell) {
    double logTop = logDepth(Logs.sum(cell.logBelow(), cell.logMass()), cell.logAbove());
    double logWidth = Logs.ofLog1p(cell.logMass() - cell.logBelow());
    return rho * Logs.sum(logTop, logWidth)
        + Logs.ofRise(Math.log(rho) + Logs.ofLog1p(logWidth - logTop));
  }

  @Override
  double logInverse(double logT) {
    return -Math.exp(logT / rho);
  }

  @Override
  Terms mix(Conditional conditional) {
    // The factor exp(−Vs) moves the density's peak down and narrows it.
    double logDepth = conditional.logRate() / rho;
    double peak = -(rho - 1) * Math.max(logDepth, 0);
    double width = (rho - 1) / Math.sqrt(4 + (rho - 1) / rho * Math.exp(logDepth));
    double step = 0.5 * Math.min(width, 1 / Math.sqrt(conditional.steps() + 3));
    // A power of two, so that the rows share their nodes.
    return Quadrature.overLine(
        logV -> logDensity.applyAsDouble(logV) + conditional.logAt(logV),
        Math.scalb(1.0, Math.getExponent(step)),
        peak,
        conditional.reach());
  }

  @Override
  double logDraw(UniformRandomProvider random) {
    return stable.logDraw(random);
  }
}
