package dev.poarx.estimation.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poarx.estimation.internal.compare.Comparisons;
import dev.poarx.model.Comparison;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ComparisonTest {
  private static final ModelSpec SMALL =
      ModelSpec.of("y ~ obs(1)", "z ~ obs(1)").withCopula("independence");
  private static final Map<String, Double> TRUTH =
      Map.of("y:intercept", 2.0, "y:obs(1)", 0.4, "z:intercept", 2.0, "z:obs(1)", 0.4);

  private static Comparison compare(
      ModelSpec smaller, ModelSpec larger, Map<String, double[]> columns) {
    return Comparisons.of(
        Fixtures.fit(columns, larger).model(),
        Fixtures.fit(columns, smaller).model(),
        Fixtures.FAMILIES);
  }

  static Stream<Arguments> nulls() {
    return Stream.of(
        Arguments.of(SMALL, SMALL.withCopula("frank"), "copula:rho = 0", "chi-square(1)"),
        Arguments.of(SMALL.withPooled(true), SMALL, "z:obs(1) = y:obs(1)", "chi-square(2)"),
        Arguments.of(
            SMALL,
            ModelSpec.of("z ~ obs(1)", "y ~ obs(1,2)").withCopula("independence"),
            "y:obs(2) = 0",
            "an even mixture of chi-square(0) and chi-square(1)"),
        Arguments.of(
            SMALL,
            SMALL.withMarginal("y", "negbin"),
            "y:size = 100000000",
            "an even mixture of chi-square(0) and chi-square(1)"));
  }

  @ParameterizedTest
  @MethodSource("nulls")
  void aTrueNullIsRejectedAtTheNominalRate(
      ModelSpec smaller, ModelSpec larger, String restriction, String distribution) {
    int sets = 400;
    int byRatio = 0;
    int byWald = 0;
    boolean alwaysWald = true;
    for (int seed = 0; seed < sets; seed++) {
      Comparison comparison = compare(smaller, larger, Fixtures.simulated(SMALL, TRUTH, 600, seed));
      assertThat(comparison.restrictions()).contains(restriction);
      assertThat(comparison.likelihoodRatio().nullDistribution()).isEqualTo(distribution);
      byRatio += comparison.likelihoodRatio().pValue() < 0.25 ? 1 : 0;
      byWald += comparison.wald().filter(test -> test.pValue() < 0.25).isPresent() ? 1 : 0;
      alwaysWald &= comparison.wald().isPresent();
    }
    // Three standard errors; ignoring the bound would halve the rate.
    assertThat(byRatio).isBetween(74, 126);
    assertThat(alwaysWald).isEqualTo(!restriction.contains("size"));
    if (alwaysWald) {
      assertThat(byWald).isBetween(74, 126);
    }
  }

  @Test
  void aFalseNullIsRejected() {
    Comparison comparison = compare(SMALL, SMALL.withCopula("frank"), Fixtures.related(400, 1));

    assertThat(comparison.likelihoodRatio().pValue()).isLessThan(1e-6);
    assertThat(comparison.wald().orElseThrow().pValue()).isLessThan(1e-6);
    assertThat(comparison.warnings()).isEmpty();
  }

  @Test
  void refusesModelsThatAreNotNestedOrSawOtherCounts() {
    Map<String, double[]> columns = Fixtures.related(200, 1);

    assertThatThrownBy(() -> compare(ModelSpec.of("y ~ x"), ModelSpec.of("y ~ obs(1,2)"), columns))
        .hasMessageContaining("only the smaller has y:x");
    assertThatThrownBy(() -> compare(SMALL, SMALL.withLink(Link.LOG), columns))
        .hasMessageContaining("link");
    assertThatThrownBy(() -> compare(SMALL, SMALL, columns)).hasMessageContaining("same model");
    assertThatThrownBy(
            () ->
                Comparisons.of(
                    Fixtures.fit(columns, SMALL).model(),
                    Fixtures.fit(Fixtures.related(200, 2), SMALL).model(),
                    Fixtures.FAMILIES))
        .hasMessageContaining("same counts");
  }
}
