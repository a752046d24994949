package org.example.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.family.CountMarginal;
import dev.poarx.testkit.CountMarginalContract;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaCountTest extends CountMarginalContract {
  private static final CountMarginal FAMILY = new GammaCount();

  @Override
  protected CountMarginal marginal() {
    return FAMILY;
  }

  /** The sum of n waits is gamma too, which gives P(N ≥ n) in closed form. */
  @ParameterizedTest
  @CsvSource({"0.02, 0.5, 40", "0.4, 3, 54", "2.5, 1250, 530", "50, 130, 2"})
  void hasTheKnownTail(double shape, double time, int count) {
    double mean =
        IntStream.range(1, 5000).mapToDouble(n -> RegularizedGamma.P.value(n * shape, time)).sum();
    double expected = RegularizedGamma.P.value((count + 1) * shape, time);
    assertThat(FAMILY.survival(count, mean, new double[] {shape}) / expected)
        .isCloseTo(1, within(1e-7));
  }
}
