package dev.poarx.marginals.internal;

import dev.poarx.family.CountMarginal;
import dev.poarx.testkit.CountMarginalContract;
import java.util.List;

class WeibullCountContractTest extends CountMarginalContract {
  private static final CountMarginal FAMILY = new WeibullCount();

  @Override
  protected CountMarginal marginal() {
    return FAMILY;
  }

  @Override
  protected List<double[]> parameterSets() {
    return List.of(new double[][] {{0.1}, {0.43}, {1}, {2.5}, {10}});
  }
}
