package org.example.families;

import dev.poarx.family.ArchimedeanCopula;
import dev.poarx.family.Parameter;
import java.util.List;
import java.util.Optional;

/** The Ali-Mikhail-Haq copula, which for two series is uv / (1 − ρ (1 − u) (1 − v)). */
public final class AliMikhailHaq extends ArchimedeanCopula {
  @Override
  public String name() {
    return "amh";
  }

  @Override
  public List<Parameter> parameters(List<String> series) {
    // Only two series can take the whole negative range. At 1 the generator degenerates.
    return List.of(Parameter.of("rho", series.size() == 2 ? -1 : 0, 0.999, 0.3));
  }

  @Override
  protected double generator(double u, double[] parameters) {
    return Math.log1p((1 - parameters[0]) * (1 - u) / u);
  }

  @Override
  protected double inverseGenerator(double t, double[] parameters) {
    return 1 / (1 + Math.expm1(t) / (1 - parameters[0]));
  }

  @Override
  public Optional<double[]> independence(int dimension) {
    return Optional.of(new double[] {0});
  }
}
