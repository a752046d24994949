package dev.poarx.estimation.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.poarx.error.InvalidInputException;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.Link;
import dev.poarx.spec.Method;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a fit warns of, and what it refuses. */
class DiagnosisTest {
  private final Map<String, double[]> columns = Fixtures.related(400, 21);

  private void put(String name, IntToDoubleFunction value) {
    columns.put(name, IntStream.range(0, 400).mapToDouble(value).toArray());
  }

  @Test
  void theTrueModelGetsNoWarning() {
    assertThat(Fixtures.fit(columns, ModelSpec.of("y ~ obs(1) + mean(1) + x + shock")).warnings())
        .isEmpty();
  }

  @Test
  void aCoefficientAtZeroIsNamedAndHasNoError() {
    put("opposite", row -> 1 - columns.get("x")[row]);
    FitResult fit = Fixtures.fit(columns, ModelSpec.of("y ~ obs(1) + shock + opposite"));

    assertThat(fit.warnings())
        .anyMatch(warning -> warning.startsWith("y: opposite is at the bound 0"));
    assertThat(fit.series("y").coefficient("opposite").standardError()).isEmpty();
    assertThat(fit.series("y").coefficient("obs(1)").standardError()).isPresent();
  }

  @ParameterizedTest
  @EnumSource(Link.class)
  void collinearAndEmptyTermsAreNamed(Link link) {
    put("twice", row -> 2 * columns.get("x")[row]);
    put("nothing", row -> 0);
    FitResult fit =
        Fixtures.fit(columns, ModelSpec.of("y ~ obs(1) + x + twice + nothing").withLink(link));
    FitResult lean = Fixtures.fit(columns, ModelSpec.of("y ~ obs(1) + x").withLink(link));

    assertThat(fit.converged()).isTrue();
    assertThat(fit.logLikelihood()).isCloseTo(lean.logLikelihood(), within(1e-6));
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("x, twice are collinear"))
        .anyMatch(warning -> warning.contains("nothing is not identified"));
    assertThat(fit.series("y").coefficient("twice").standardError()).isEmpty();
    assertThat(fit.series("y").coefficient("obs(1)").standardError().getAsDouble())
        .isCloseTo(
            lean.series("y").coefficient("obs(1)").standardError().getAsDouble(),
            withinPercentage(0.1));
  }

  @Property(seed = "1")
  void anAllZeroSeriesLeavesTheOtherAlone(
      @ForAll Link link, @ForAll Method method, @ForAll boolean dispersed) {
    put("z", row -> 0);
    String marginal = dispersed ? "negbin" : "poisson";
    FitResult fit =
        Fixtures.fit(
            columns,
            ModelSpec.of("y ~ obs(1)", "z ~ obs(1) + mean(1) + x")
                .withLink(link)
                .withMarginal(marginal),
            FitOptions.defaults().withMethod(method));
    FitResult alone =
        Fixtures.fit(columns, ModelSpec.of("y ~ obs(1)").withLink(link).withMarginal(marginal));

    assertThat(fit.converged()).isTrue();
    assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("z: all counts are zero"));
    assertThat(fit.logLikelihood()).isCloseTo(alone.logLikelihood(), within(1e-5));
    assertThat(fit.copula().coefficient("rho").standardError()).isEmpty();
    assertThat(fit.series("y").coefficient("obs(1)").standardError()).isPresent();
  }

  @Test
  void growthMeetsTheStationarityLimit() {
    put("y", row -> Math.floor(Math.exp(row / 50.0)));
    FitResult fit = Fixtures.fit(columns, ModelSpec.of("y ~ obs(1)").withPresample(Presample.ZERO));

    assertThat(fit.converged()).isTrue();
    assertThat(fit.series("y").coefficient("obs(1)").estimate()).isCloseTo(1 - 1e-6, within(1e-12));
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("stationarity limit"));
  }

  @ParameterizedTest
  @CsvSource({
    "IDENTITY,0.49,false",
    "IDENTITY,0.51,true",
    "LOG,0.49,false",
    "LOG,0.55,true",
    "LOG,-0.55,true"
  })
  void crossLagsCanExplode(Link link, double cross, boolean explosive) {
    ModelSpec spec =
        ModelSpec.of("y ~ obs(1) + obs(z,1)", "z ~ obs(1) + obs(y,1)")
            .withLink(link)
            .withFixed("y", "obs(1)", 0.5)
            .withFixed("z", "obs(1)", 0.5)
            .withFixed("y", "obs(z,1)", cross)
            .withFixed("z", "obs(y,1)", cross);

    assertThat(
            Fixtures.fit(columns, spec).warnings().stream()
                .anyMatch(warning -> warning.contains("explosive")))
        .isEqualTo(explosive);
  }

  @Test
  void feedbackThatAmplifiesErrorsIsAvoidedOrNamed() {
    ModelSpec spec = ModelSpec.of("y ~ obs(1) + mean(1,7)").withLink(Link.LOG);
    for (int seed = 0; seed < 10; seed++) {
      FitResult fit =
          Fixtures.fit(Fixtures.simulated(spec, Map.of("y:intercept", 1.0), 100, seed), spec);
      assertThat(fit.converged()).isTrue();
      assertThat(fit.warnings()).noneMatch(warning -> warning.contains("amplify"));
    }
    ModelSpec held =
        spec.withFixed("y", "mean(1)", 0.9)
            .withFixed("y", "mean(7)", 0.11)
            .withFixed("y", "obs(1)", -0.02);
    assertThat(Fixtures.fit(Fixtures.related(900, 1), held).warnings())
        .anyMatch(warning -> warning.contains("amplify"));
  }

  @Test
  void overDispersionNamesARemedyThatWorks() {
    ModelSpec spec = ModelSpec.of("z ~ obs(1)");

    assertThat(Fixtures.fit(columns, spec).warnings())
        .anyMatch(warning -> warning.contains("over-dispersed") && warning.contains("negbin"));
    assertThat(Fixtures.fit(columns, spec.withMarginal("negbin")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y ~ obs(400)|400|looks 400 rows back",
        "y ~ obs(1) + x|3|too few rows",
        "y ~ obs(q,1)|400|no formula",
        "y ~ y|400|obs(1)",
        "Y ~ log(y)|400|obs(1)",
        "y ~ log(x)|400|negative",
        "y ~ calendar(hour)|400|--time",
        "y ~ 0 + spike(3)|400|mean there is zero",
        "y ~ 1|0|no rows"
      })
  void refusalsNameTheCause(String formula, int rows, String words) {
    assertThatThrownBy(
            () ->
                Fixtures.ESTIMATOR.fit(
                    Fixtures.table(columns).slice(0, rows),
                    ModelSpec.of(formula),
                    FitOptions.defaults()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void oneRowIsEnoughWhenAllIsFixed() {
    ModelSpec spec =
        ModelSpec.of("y ~ obs(5)")
            .withFixed("y", "intercept", 2)
            .withFixed("y", "obs(5)", 0.5)
            .withPresample(Presample.ZERO);

    assertThat(Fixtures.fit(Map.of("y", new double[] {3}), spec).logLikelihood())
        .isCloseTo(Math.log(8.0 / 6) - 2, within(1e-14));
  }
}
