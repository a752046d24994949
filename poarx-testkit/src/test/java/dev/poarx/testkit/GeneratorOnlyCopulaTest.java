package dev.poarx.testkit;

import dev.poarx.family.ArchimedeanCopula;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * The defaults of {@link ArchimedeanCopula} meet the contract, with Ali, Mikhail and Haq's family.
 */
class GeneratorOnlyCopulaTest extends CopulaContract {
  @Override
  protected Copula copula() {
    return new ArchimedeanCopula() {
      @Override
      public String name() {
        return "amh";
      }

      @Override
      public List<Parameter> parameters(List<String> series) {
        return List.of(Parameter.of("rho", series.size() > 2 ? 0 : -1, 0.999, 0.3));
      }

      @Override
      protected double generator(double u, double[] parameters) {
        return Math.log1p((1 - parameters[0]) * (1 - u) / u);
      }

      @Override
      protected double inverseGenerator(double t, double[] parameters) {
        return (1 - parameters[0]) / (Math.exp(t) - parameters[0]);
      }

      @Override
      public Optional<double[]> independence(int dimension) {
        return Optional.of(new double[] {0});
      }
    };
  }
}
