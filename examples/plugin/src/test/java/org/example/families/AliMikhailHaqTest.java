package org.example.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.family.Copula;
import dev.poarx.testkit.CopulaContract;
import org.junit.jupiter.api.Test;

class AliMikhailHaqTest extends CopulaContract {
  @Override
  protected Copula copula() {
    return new AliMikhailHaq();
  }

  @Test
  void hasTheTextbookCdf() {
    assertThat(copula().cdf(new double[] {0.3, 0.8}, new double[] {-0.6}))
        .isCloseTo(0.3 * 0.8 / (1 + 0.6 * 0.7 * 0.2), within(1e-14));
  }
}
