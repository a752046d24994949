package dev.poarx.copulas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.family.Cell;
import dev.poarx.family.Copula;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Derivatives far in the tails, where a search depends on them most. */
class TailDerivativesTest {
  private static final Cell[] CELLS = {
    Shipped.poisson(0, 0.01), Shipped.poisson(3, 3), Shipped.poisson(30, 1), Shipped.poisson(26, 2),
    Shipped.poisson(0, 90), Shipped.poisson(4, 90), Shipped.poisson(230, 3),
        Shipped.poisson(1000700, 1e6)
  };

  @ParameterizedTest
  @CsvSource({
    "frank, 0", "frank, 0.031", "frank, -7", "frank, 300", "clayton, 0.2", "clayton, 20",
    "gumbel, 1.1", "gumbel, 15", "gumbel-survival, 2", "joe, 1.1", "joe, 15", "joe-90, 2",
    "gaussian, 0.6", "gaussian, -0.3"
  })
  void matchDifferences(String name, double rho) {
    Copula copula = Shipped.copula(name);
    double step = 1e-4 * Math.max(1, Math.abs(rho));
    for (Cell first : CELLS) {
      for (Cell second : CELLS) {
        Cell[] cells = {first, second};
        double[][] score = {{0}};
        double[][] hessian = {{0}};
        double centre =
            copula.derivatives(Shipped.oneRow(cells), new double[] {rho}, score, hessian);
        double above = copula.logRectangle(cells, new double[] {rho + step});
        double below = copula.logRectangle(cells, new double[] {rho - step});
        double slope = (above - below) / (2 * step);
        double bend = (above - 2 * centre + below) / (step * step);
        assertThat(score[0][0])
            .as(Arrays.toString(cells))
            .isCloseTo(slope, within(1e-4 * (0.01 + Math.abs(slope))));
        assertThat(hessian[0][0])
            .as(Arrays.toString(cells))
            .isCloseTo(bend, within(0.01 * (1 + Math.abs(bend))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gumbel", "joe"})
  void newtonsStepLeavesIndependence(String name) {
    double[][] score = {{0}};
    double[][] hessian = {{0}};
    Shipped.copula(name)
        .derivatives(Shipped.oneRow(CELLS[2], CELLS[3]), new double[] {1}, score, hessian);
    assertThat(-score[0][0] / hessian[0][0]).isGreaterThan(1e-6);
  }
}
