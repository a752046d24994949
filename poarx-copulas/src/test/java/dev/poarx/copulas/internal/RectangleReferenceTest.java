package dev.poarx.copulas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.family.Cell;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import dev.poarx.marginals.internal.NegativeBinomial;
import dev.poarx.marginals.internal.Poisson;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Log rectangles against tables computed in high precision. */
class RectangleReferenceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/joint-probabilities.csv", numLinesToSkip = 1)
  void matchesJointProbabilities(
      String name, double rho, Double size, String means, String counts, double expected) {
    CountMarginal marginal = size == null ? new Poisson() : new NegativeBinomial();
    double[] parameters = size == null ? new double[0] : new double[] {size};
    String[] mean = means.split(" ");
    String[] count = counts.split(" ");
    Cell[] cells = new Cell[mean.length];
    Arrays.setAll(
        cells,
        series ->
            marginal.cell(
                Integer.parseInt(count[series]), Double.parseDouble(mean[series]), parameters));
    assertEveryRoute(Shipped.copula(name), cells, new double[] {rho}, expected);
  }

  /** The table comes from src/test/python/stress_table.py. */
  @ParameterizedTest
  @CsvFileSource(resources = "/hard-rectangles.csv", numLinesToSkip = 1)
  void matchesHardRectangles(String name, double rho, String text, double expected) {
    Cell[] cells = Shipped.cells(text);
    Copula copula = Shipped.copula(name);
    assertEveryRoute(copula, cells, new double[] {rho}, expected);
    if (cells.length == 2 && (rho > 0 || name.equals("gaussian"))) {
      // A missing third count sends the pair through the route for any dimension.
      Cell[] three = {cells[0], Cell.WHOLE, cells[1]};
      double[] parameters = name.equals("gaussian") ? new double[] {0, rho, 0} : new double[] {rho};
      assertClose(copula.logRectangle(three, parameters), expected);
    }
  }

  private static void assertEveryRoute(
      Copula copula, Cell[] cells, double[] parameters, double expected) {
    assertClose(copula.logRectangle(cells, parameters), expected);
    if (cells.length == 2) {
      double[][] scores = {{0}};
      double[][] hessian = {{0}};
      assertClose(copula.derivatives(Shipped.oneRow(cells), parameters, scores, hessian), expected);
      assertThat(scores[0][0] + hessian[0][0]).isFinite();
      copula.logRectangles(Shipped.oneRow(cells), parameters, scores[0]);
      assertClose(scores[0][0], expected);
    }
  }

  /** Ten times tighter than the promise. */
  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
  }
}
