package dev.poarx.testkit;

import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import java.util.Arrays;
import java.util.List;

/** The Farlie–Gumbel–Morgenstern family, which gives only its cdf. It is a copula for |ρ| ≤ 1. */
class Morgenstern implements Copula {
  @Override
  public String name() {
    return "morgenstern";
  }

  @Override
  public List<Parameter> parameters(List<String> series) {
    return List.of(Parameter.of("rho", -1, 1, 0));
  }

  @Override
  public double cdf(double[] point, double[] parameters) {
    double product = Arrays.stream(point).reduce(1, (left, right) -> left * right);
    return product * (1 + parameters[0] * (1 - point[0]) * (1 - point[1]));
  }
}
