package dev.poarx.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** A copula at one dimension and one set of values, with a source of random points and cells. */
final class CopulaCase {
  /** How many of its stated standard errors an estimated probability may be off. */
  private static final double ERRORS = 8;

  final Copula copula;
  final int dimension;
  final double[] parameters;
  final UniformRandomProvider random;

  CopulaCase(Copula copula, int dimension, double[] parameters, long seed) {
    this.copula = copula;
    this.dimension = dimension;
    this.parameters = parameters;
    this.random = RandomSource.SPLIT_MIX_64.create(seed);
  }

  static List<Parameter> ranges(Copula copula, int dimension) {
    return copula.parameters(
        IntStream.range(0, dimension).mapToObj(series -> "y" + series).toList());
  }

  double[] point() {
    return random.doubles(dimension).toArray();
  }

  /** A cell of moderate mass, at an end of the interval as often as a count of zero would be. */
  Cell cell() {
    double below = random.nextInt(4) == 0 ? 0 : random.nextDouble(0.02, 1);
    double mass = random.nextDouble(0.05, 0.5);
    double above = random.nextDouble(0.02, 1);
    double sum = below + mass + above;
    return Cell.of(below / sum, mass / sum, above / sum);
  }

  /** Rows of cells, in which the last row's first count is missing. */
  Cells[] rows(int rows) {
    Cells[] cells = new Cells[dimension];
    for (int series = 0; series < dimension; series++) {
      cells[series] = new Cells(rows);
      for (int row = 0; row < rows; row++) {
        cells[series].set(row, cell());
      }
    }
    cells[0].set(rows - 1, Cell.WHOLE);
    return cells;
  }

  static Cell[] row(Cells[] cells, int row) {
    return Arrays.stream(cells).map(series -> series.get(row)).toArray(Cell[]::new);
  }

  Value cdf(double[] point) {
    double value = copula.cdf(point.clone(), parameters);
    Cell[] cells = Arrays.stream(point).mapToObj(u -> Cell.of(0, u, 1 - u)).toArray(Cell[]::new);
    return new Value(
        value, 1e-10 + ERRORS * Math.abs(value) * copula.rectangleError(cells, parameters));
  }

  Value rectangle(Cell[] cells) {
    double value = Math.exp(copula.logRectangle(cells, parameters));
    return new Value(value, value * (1e-7 + ERRORS * copula.rectangleError(cells, parameters)));
  }

  /** The signed sum of the cdf over a rectangle's corners. */
  Value cornerSum(Cell[] cells) {
    Value sum = Value.ZERO;
    double[] point = new double[dimension];
    for (int corner = 0; corner < 1 << dimension; corner++) {
      for (int series = 0; series < dimension; series++) {
        point[series] =
            (corner >> series & 1) == 1 ? cells[series].below() : 1 - cells[series].above();
      }
      Value term = cdf(point);
      sum = sum.plus(Integer.bitCount(corner) % 2 == 0 ? term : new Value(-term.value, term.slack));
    }
    return sum;
  }

  /** Fails unless the value is as expected, within its slack. */
  void expect(String what, Value actual, double expected) {
    assertThat(actual.value)
        .as(describe(what))
        .isCloseTo(expected, within(Double.isFinite(actual.slack) ? actual.slack : 0));
  }

  String describe(String what) {
    return what
        + ", for "
        + copula.name()
        + Arrays.toString(parameters)
        + " with "
        + dimension
        + " series";
  }

  /** A computed number, and how far from the truth it may be. */
  record Value(double value, double slack) {
    static final Value ZERO = new Value(0, 0);

    Value plus(Value other) {
      return new Value(value + other.value, slack + other.slack);
    }

    Value widened(double more) {
      return new Value(value, slack + more);
    }
  }
}
