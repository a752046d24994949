package dev.poarx.forecast.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.forecast.internal.Models;
import dev.poarx.model.Coefficient;
import dev.poarx.model.Fit;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class CoefficientSamplerTest {
  private final UniformRandomProvider random = Seeds.generator(1);

  @Test
  void aMarginalsParameterHasItsStandardErrorButFewValues() {
    ModelSpec spec = Models.single("y ~ 1", "intercept=8").withMarginal("zip");
    Table sample =
        Models.sample(Models.model(spec.withFixed("y", "zero", 0.4), Models.counts(3)), 200, 1);
    Fit fit = Models.fit(spec, sample, StandardErrors.MODEL);
    Coefficient zero = fit.series("y").coefficient("zero");
    double[] draws = draws(fit).mapToDouble(process -> process.marginalParameters(0)[0]).toArray();
    double variance =
        Arrays.stream(draws)
            .map(draw -> Math.pow(draw - zero.estimate(), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(variance))
        .isCloseTo(zero.standardError().orElseThrow(), withinPercentage(5));
    assertThat(Arrays.stream(draws).distinct().count()).isBetween(15L, 40L);
  }

  @Test
  void everyDrawFromAShortFitMeetsTheConstraints() {
    Fit fit = Models.fit(Models.PAIR, Models.sample(Models.pair(), 40, 3), StandardErrors.SANDWICH);
    List<CountProcess> draws = draws(fit).toList();
    assertThat(draws).allMatch(process -> process.structure().allows(process.stacked()));
    assertThat(draws)
        .anyMatch(process -> process.coefficients(0)[1] + process.coefficients(0)[2] > 0.99999);
  }

  private Stream<CountProcess> draws(Fit fit) {
    CoefficientSampler sampler =
        new CoefficientSampler(CountProcess.of(fit.model(), Models.FAMILIES));
    return Stream.generate(() -> sampler.draw(random)).limit(3000);
  }
}
