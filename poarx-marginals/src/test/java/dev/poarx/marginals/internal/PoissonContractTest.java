package dev.poarx.marginals.internal;

import dev.poarx.family.CountMarginal;
import dev.poarx.testkit.CountMarginalContract;

class PoissonContractTest extends CountMarginalContract {
  private static final CountMarginal FAMILY = new Poisson();

  @Override
  protected CountMarginal marginal() {
    return FAMILY;
  }

  @Override
  protected double[] means() {
    return new double[] {0.01, 0.7, 4.2, 35, 260};
  }
}
