package dev.poarx.testkit;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Parameter;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks a copula's derivatives against differences of its rectangles. */
final class CopulaDerivatives {
  private static final int ROWS = 4;

  private final CopulaCase subject;
  private final Cells[] cells;
  private final int size;

  CopulaDerivatives(CopulaCase subject) {
    this.subject = subject;
    cells = subject.rows(ROWS);
    size = subject.parameters.length;
  }

  void check() {
    double[][] scores = spoilt(ROWS);
    double[][] hessian = spoilt(size);
    double value = subject.copula.derivatives(cells, subject.parameters, scores, hessian);
    expect("the log-likelihood", value, Arrays.stream(logs(subject.parameters)).sum(), 1e-8, 1);
    for (int place = 0; place < size; place++) {
      double[] slopes = difference(place, this::logs);
      double[] bends = difference(place, this::gradient);
      for (int row = 0; row < ROWS; row++) {
        expect(
            "the score of " + Arrays.toString(CopulaCase.row(cells, row)),
            scores[place][row],
            slopes[row],
            1e-4,
            1 / scale(place));
      }
      for (int other = 0; other < size; other++) {
        expect(
            "the Hessian",
            hessian[place][other],
            bends[other],
            0.01,
            ROWS / scale(place) / scale(other));
      }
    }
    checkNudged(scores);
  }

  private void checkNudged(double[][] scores) {
    double shift = 1e-5;
    Cells[] nudged = new Cells[cells.length];
    double[][][] changes = new double[cells.length][][];
    for (int series = 0; series < cells.length; series++) {
      nudged[series] = new Cells(ROWS);
      changes[series] = spoilt(ROWS);
      for (int row = 0; row < ROWS; row++) {
        Cell cell = cells[series].get(row);
        double fromBelow = shift * cell.below();
        double toAbove = 2 * shift * cell.above();
        nudged[series].set(
            row,
            cell.below() - fromBelow,
            cell.mass() + fromBelow - toAbove,
            cell.above() + toAbove);
      }
    }
    subject.copula.nudgedScores(cells, nudged, subject.parameters, changes, scores);
    for (int series = 0; series < cells.length; series++) {
      Cells[] mixed = cells.clone();
      mixed[series] = nudged[series];
      double[][] moved = scores(mixed, subject.parameters);
      for (int place = 0; place < size; place++) {
        for (int row = 0; row < ROWS; row++) {
          expect(
              "a nudged score",
              changes[series][place][row],
              moved[place][row] - scores[place][row],
              2e-3,
              shift / scale(place));
        }
      }
    }
  }

  /** A one-sided difference of the third order, towards the farther end of the range. */
  private double[] difference(int place, Function<double[], double[]> function) {
    Parameter range = CopulaCase.ranges(subject.copula, subject.dimension).get(place);
    double value = subject.parameters[place];
    double above = range.upper() - value;
    double below = value - range.lower();
    double room =
        Math.min(scale(place), Math.max(Math.min(above, below), 0.02 * Math.min(1, above + below)));
    double step = Math.copySign(1e-3 * room, above >= below ? 1 : -1);
    double[] weights = {-11, 18, -9, 2};
    double[] result = new double[Math.max(ROWS, size)];
    for (int point = 0; point < weights.length; point++) {
      double[] moved = subject.parameters.clone();
      moved[place] += point * step;
      double[] values = function.apply(moved);
      for (int entry = 0; entry < values.length; entry++) {
        result[entry] += weights[point] * values[entry] / (6 * step);
      }
    }
    return result;
  }

  private double scale(int place) {
    return Math.max(1, Math.abs(subject.parameters[place]));
  }

  private double[] logs(double[] parameters) {
    return IntStream.range(0, ROWS)
        .mapToDouble(row -> subject.copula.logRectangle(CopulaCase.row(cells, row), parameters))
        .toArray();
  }

  private double[] gradient(double[] parameters) {
    return Arrays.stream(scores(cells, parameters))
        .mapToDouble(line -> Arrays.stream(line).sum())
        .toArray();
  }

  private double[][] scores(Cells[] rows, double[] parameters) {
    double[][] scores = spoilt(ROWS);
    subject.copula.derivatives(rows, parameters, scores, spoilt(size));
    return scores;
  }

  /**
   * A buffer with a line for each parameter, which the family must overwrite rather than add to.
   */
  private double[][] spoilt(int length) {
    double[][] buffer = new double[size][length];
    Arrays.stream(buffer).forEach(line -> Arrays.fill(line, 1e9));
    return buffer;
  }

  private void expect(String what, double actual, double expected, double share, double typical) {
    subject.expect(
        what, new CopulaCase.Value(actual, share * (Math.abs(expected) + typical)), expected);
  }
}
