package dev.poarx.copulas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names, limits, Kendall's tau and the repair of correlations. */
class ParametersTest {
  @ParameterizedTest
  @CsvSource({
    "frank,1000",
    "clayton,1000",
    "gumbel,1000",
    "joe-survival,1000",
    "gaussian,50",
    "clayton-90,2",
    "joe-270,2"
  })
  void refusesMoreSeriesThanItsLimit(String name, int most) {
    Copula copula = Shipped.copula(name);
    assertThat(copula.parameters(names(most))).isNotEmpty();
    assertThatThrownBy(() -> copula.parameters(names(most + 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("at most " + most + " series", "smaller groups", "--copula");
  }

  @Test
  void frankIsNegativeOnlyForTwoSeries() {
    assertThat(new Frank().parameters(names(2)).get(0).allows(-5)).isTrue();
    assertThat(new Frank().parameters(names(3)).get(0).allows(-5)).isFalse();
  }

  @Test
  void gaussianNamesEachPair() {
    assertThat(new Gaussian().parameters(List.of("a", "b", "c")))
        .extracting(Parameter::name)
        .containsExactly("rho(a,b)", "rho(a,c)", "rho(b,c)");
  }

  /** The values are from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "frank, 1e-06, 1.1111111111111e-07",
    "frank, 0.29, 0.03219516202884684",
    "frank, 0.31, 0.03441139733136858",
    "frank, -5, -0.4567009581601169",
    "frank, 300, 0.9867397748474155",
    "joe, 1.01, 0.005759286469678373",
    "joe, 2, 0.35506593315177354",
    "joe, 7, 0.756679073846287",
    "joe, 200, 0.9900639414851804",
    "clayton, 2, 0.5",
    "gumbel-survival, 4, 0.75",
    "gumbel-90, 4, -0.75",
    "gaussian, 0.5, 0.3333333333333333"
  })
  void tauMatchesTheGeneratorsIntegral(String name, double rho, double expected) {
    assertThat(Shipped.copula(name).kendallTau(2, 0, 1, new double[] {rho}))
        .isCloseTo(expected, within(1e-10 * Math.abs(expected)));
  }

  @Test
  void ninetyDegreesMirrorsTheFirstSeries() {
    double[] rho = {2};
    double mirrored = 1 / Math.sqrt(1 / (0.7 * 0.7) + 1 / (0.6 * 0.6) - 1);
    assertThat(Shipped.copula("clayton-90").cdf(new double[] {0.3, 0.6}, rho))
        .isCloseTo(0.6 - mirrored, within(1e-14));
    assertThat(Shipped.copula("clayton-270").cdf(new double[] {0.6, 0.3}, rho))
        .isCloseTo(0.6 - mirrored, within(1e-14));
  }

  @Test
  void contradictoryCorrelationsAreRefusedAndCanBeRepaired() {
    Copula gaussian = new Gaussian();
    double[] contradictory = {-0.6, -0.6, -0.6};
    assertThatThrownBy(() -> gaussian.sampler(3, contradictory))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("not positive definite");
    // Three equal correlations are valid down to −1/2.
    double[] repaired = gaussian.nearestValid(3, contradictory);
    assertThat(repaired).containsExactly(new double[] {-0.5, -0.5, -0.5}, within(1e-3));
    assertThat(gaussian.nearestValid(3, repaired)).isEqualTo(repaired);
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(series -> "y" + series).toList();
  }
}
