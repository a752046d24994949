package dev.poarx.examples;

import dev.poarx.family.CountMarginal;
import dev.poarx.family.Parameter;
import java.util.List;

/** A marginal of one's own: P(Y = y) = m^y / (1 + m)^(y + 1). */
public final class Geometric implements CountMarginal {
  @Override
  public String name() {
    return "geometric";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public double logPmf(int count, double mean, double[] parameters) {
    // A mean may be zero, where 0 × log 0 would be NaN.
    return (count == 0 ? 0 : count * Math.log(mean)) - (count + 1.0) * Math.log1p(mean);
  }
}
