package dev.poarx.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.Poarx;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import dev.poarx.io.TableReader;
import dev.poarx.model.Coefficient;
import dev.poarx.model.Fit;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** On the building data, some of whose four-corner sums cancel, a bare cdf fits as Frank does. */
class CdfOnlyCopulaFitTest {
  @Test
  void reachesTheEstimateOfItsTunedTwin() {
    Path data = Path.of(System.getProperty("poarx.root"), "../shared/data/building.csv");
    Assumptions.assumeTrue(Files.exists(data), "The building data is not at " + data);
    Table table = TableReader.create().read(data);
    ModelSpec spec =
        ModelSpec.of(
            "entries ~ obs(1,2,48,336) + mean(1) + weekday + daytime + event_start",
            "exits ~ obs(1,2,48,336) + mean(1,48) + weekday + daytime + event_end");
    Poarx poarx = Poarx.builder().copula(new BareFrank()).build();
    Fit tuned = poarx.fit(table, spec);
    Fit bare = poarx.fit(table, spec.withCopula("bare-frank"));
    Coefficient expected = tuned.copula().coefficients().get(0);
    Coefficient rho = bare.copula().coefficients().get(0);
    assertThat(bare.converged()).isTrue();
    assertThat(bare.logLikelihood()).isCloseTo(tuned.logLikelihood(), within(1e-6));
    assertThat(rho.estimate()).isCloseTo(expected.estimate(), within(1e-6));
    assertThat(rho.standardError().orElseThrow())
        .isCloseTo(expected.standardError().orElseThrow(), within(1e-4));
  }

  private static final class BareFrank implements Copula {
    @Override
    public String name() {
      return "bare-frank";
    }

    @Override
    public List<Parameter> parameters(List<String> series) {
      return List.of(Parameter.of("rho", 0.01, 20, 1));
    }

    @Override
    public double cdf(double[] point, double[] parameters) {
      double rho = parameters[0];
      return -Math.log1p(
              Math.expm1(-rho * point[0]) * Math.expm1(-rho * point[1]) / Math.expm1(-rho))
          / rho;
    }
  }
}
