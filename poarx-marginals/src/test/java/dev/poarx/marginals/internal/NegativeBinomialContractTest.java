package dev.poarx.marginals.internal;

import dev.poarx.family.CountMarginal;
import dev.poarx.testkit.CountMarginalContract;
import java.util.List;

class NegativeBinomialContractTest extends CountMarginalContract {
  private static final CountMarginal FAMILY = new NegativeBinomial();

  @Override
  protected CountMarginal marginal() {
    return FAMILY;
  }

  @Override
  protected List<double[]> parameterSets() {
    return List.of(new double[][] {{2}, {0.05}, {30}, {1e8}});
  }

  @Override
  protected double[] means() {
    return new double[] {0.01, 0.7, 4.2, 35, 260};
  }
}
