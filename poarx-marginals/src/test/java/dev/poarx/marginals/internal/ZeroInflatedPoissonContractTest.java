package dev.poarx.marginals.internal;

import dev.poarx.family.CountMarginal;
import dev.poarx.testkit.CountMarginalContract;
import java.util.List;

class ZeroInflatedPoissonContractTest extends CountMarginalContract {
  private static final CountMarginal FAMILY = new ZeroInflatedPoisson();

  @Override
  protected CountMarginal marginal() {
    return FAMILY;
  }

  @Override
  protected List<double[]> parameterSets() {
    return List.of(new double[][] {{0.02}, {0.1}, {0.9}});
  }

  @Override
  protected double[] means() {
    return new double[] {0.01, 0.7, 4.2, 35, 260};
  }
}
