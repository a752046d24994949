package dev.poarx.marginals.internal;

import dev.poarx.family.Parameter;
import dev.poarx.family.RenewalCount;
import java.util.List;

/**
 * The renewal count whose waiting time has the survival exp(−t^k). The shape k = 1 is the Poisson;
 * a smaller one is over-dispersed and a larger one under-dispersed.
 */
public final class WeibullCount extends RenewalCount {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.logarithmic("shape", 0.1, 10, 1)
              .withMeaningAtLower("The counts are too dispersed for a Weibull count; try negbin.")
              .withMeaningAtUpper("The counts are almost constant, given their means."));

  @Override
  public String name() {
    return "weibull";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  protected double logDensity(double logTime, double[] parameters) {
    double shape = parameters[0];
    return Math.log(shape) + (shape - 1) * logTime - Math.exp(shape * logTime);
  }
}
