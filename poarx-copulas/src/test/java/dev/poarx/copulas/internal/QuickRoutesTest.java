package dev.poarx.copulas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Copula;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes that a fit takes for two series agree with the rectangle, wherever they hand over. */
class QuickRoutesTest {
  private static final int ROWS = 150;

  @ParameterizedTest
  @CsvSource({
    "frank, 0.00021",
    "frank, -0.01",
    "frank, 0.99",
    "frank, -5",
    "frank, 40",
    "clayton, 0.0011",
    "clayton, 0.03",
    "clayton, 1",
    "clayton-90, 8",
    "clayton, 60",
    "gumbel, 1.002",
    "gumbel, 1.3",
    "gumbel-survival, 4",
    "gumbel, 60",
    "joe, 1.002",
    "joe, 1.3",
    "joe-270, 4",
    "joe, 60"
  })
  void agreeWithTheRectangle(String name, double rho) {
    Copula copula = Shipped.copula(name);
    double[] parameters = {rho};
    double step = 1e-3 * Math.min(Math.max(Math.abs(rho), 0.1), rho == 1.002 ? 0.01 : 10);
    UniformRandomProvider random = RandomSource.L64_X128_MIX.create(7L);
    for (int row = 0; row < ROWS; row++) {
      Cell[] cells = new Cell[2];
      Cell[] nudged = new Cell[2];
      for (int series = 0; series < 2; series++) {
        double mean = 1e-3 * Math.pow(1e7, random.nextDouble());
        int count = (int) Math.max(0, mean + random.nextDouble(-3, 4) * Math.sqrt(mean + 0.3));
        cells[series] = Shipped.poisson(count, mean);
        nudged[series] = Shipped.poisson(count, mean + 1e-5 * Math.min(mean, Math.sqrt(mean)));
      }
      String where = Arrays.toString(cells);
      Cells[] one = Shipped.oneRow(cells);
      double[][] score = {{0}};
      double[][] hessian = {{0}};
      double expected = copula.logRectangle(cells, parameters);
      assertThat(copula.derivatives(one, parameters, score, hessian))
          .as(where)
          .isCloseTo(expected, within(-1e-10 * expected));
      double slope = slope(at -> copula.logRectangle(cells, new double[] {at}), rho, step);
      assertThat(score[0][0]).as(where).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
      double bend = slope(at -> score(copula, cells, at), rho, step);
      assertThat(hessian[0][0]).as(where).isCloseTo(bend, within(1e-3 * (1 + Math.abs(bend))));

      double[][][] changes = new double[2][1][1];
      copula.nudgedScores(one, Shipped.oneRow(nudged), parameters, changes, score);
      for (int series = 0; series < 2; series++) {
        Cell[] mixed = cells.clone();
        mixed[series] = nudged[series];
        double change = score(copula, mixed, rho) - score[0][0];
        assertThat(changes[series][0][0])
            .as(where)
            .isCloseTo(change, within(1e-3 * (1e-5 + Math.abs(change))));
      }
    }
  }

  private static double score(Copula copula, Cell[] cells, double rho) {
    double[][] score = {{0}};
    copula.derivatives(Shipped.oneRow(cells), new double[] {rho}, score, new double[1][1]);
    return score[0][0];
  }

  private static double slope(DoubleUnaryOperator function, double at, double step) {
    double near = function.applyAsDouble(at + step) - function.applyAsDouble(at - step);
    double far = function.applyAsDouble(at + 2 * step) - function.applyAsDouble(at - 2 * step);
    return (8 * near - far) / (12 * step);
  }
}
