package org.example.families;

import dev.poarx.family.Parameter;
import dev.poarx.family.RenewalCount;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/** The renewal count with gamma waiting times. A shape above 1 is under-dispersed. */
public final class GammaCount extends RenewalCount {
  @Override
  public String name() {
    return "gamma";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.logarithmic("shape", 0.02, 50, 1));
  }

  @Override
  protected double logDensity(double logTime, double[] parameters) {
    double shape = parameters[0];
    return (shape - 1) * logTime - Math.exp(logTime) - LogGamma.value(shape);
  }
}
