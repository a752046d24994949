package dev.poarx.testkit;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import java.util.Arrays;

/** Checks a copula's rectangle probabilities. */
record CopulaRectangles(CopulaCase subject) {
  private static final int ROWS = 4;
  private static final int COUNTS = 3;

  void checkAgainstCdf() {
    Cells[] rows = subject.rows(ROWS);
    double[] batch = new double[ROWS];
    subject.copula.logRectangles(rows, subject.parameters, batch);
    for (int row = 0; row < ROWS; row++) {
      Cell[] cells = CopulaCase.row(rows, row);
      String what = "the rectangle " + Arrays.toString(cells);
      CopulaCase.Value rectangle = subject.rectangle(cells);
      CopulaCase.Value corners = subject.cornerSum(cells);
      subject.expect(what, rectangle.widened(corners.slack()), corners.value());
      subject.expect(what + " in a batch", rectangle, Math.exp(batch[row]));
    }
    Cell[] cells = CopulaCase.row(rows, 0);
    cells[0] = Cell.of(1, 0, 0);
    subject.expect("a rectangle without mass", subject.rectangle(cells), 0);
  }

  /** Gives each series three counts, the last of them rare, and adds up the whole table. */
  void checkSums() {
    int dimension = subject.dimension;
    Cell[][] margins = new Cell[dimension][];
    CopulaCase.Value[][] sums = new CopulaCase.Value[dimension][COUNTS];
    for (int series = 0; series < dimension; series++) {
      double zero = subject.random.nextDouble(0.05, 0.85);
      double rare = Math.pow(10, -subject.random.nextDouble(1, 3));
      margins[series] =
          new Cell[] {
            Cell.of(0, zero, 1 - zero),
            Cell.of(zero, 1 - zero - rare, rare),
            Cell.of(1 - rare, rare, 0)
          };
      Arrays.fill(sums[series], CopulaCase.Value.ZERO);
    }
    CopulaCase.Value total = CopulaCase.Value.ZERO;
    for (int entry = 0; entry < Math.pow(COUNTS, dimension); entry++) {
      int[] counts = new int[dimension];
      Cell[] cells = new Cell[dimension];
      for (int series = 0, rest = entry; series < dimension; series++, rest /= COUNTS) {
        counts[series] = rest % COUNTS;
        cells[series] = margins[series][counts[series]];
      }
      CopulaCase.Value probability = subject.rectangle(cells);
      total = total.plus(probability);
      for (int series = 0; series < dimension; series++) {
        sums[series][counts[series]] = sums[series][counts[series]].plus(probability);
      }
    }
    subject.expect("the sum of the joint pmf", total, 1);
    for (int series = 0; series < dimension; series++) {
      for (int count = 0; count < COUNTS; count++) {
        Cell cell = margins[series][count];
        subject.expect(
            "the margin of series " + series + " at " + cell, sums[series][count], cell.mass());
      }
    }
  }
}
