package dev.poarx.forecast.internal.scoring;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.CountMarginal;
import dev.poarx.forecast.internal.distribution.Conditional;
import dev.poarx.internal.concurrent.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One series' counts beside their one-step means. A missing count is NaN. */
public record Observations(
    String name, CountMarginal marginal, double[] parameters, double[] counts, double[] means) {
  private static final int BLOCK = 256;

  /** Adds what one row gives to some sums. */
  interface Terms {
    void add(int row, double[] sums);
  }

  boolean isPresent(int row) {
    return !Double.isNaN(counts[row]);
  }

  /** The rows whose count is not missing. */
  IntStream present() {
    return IntStream.range(0, counts.length).filter(this::isPresent);
  }

  int count(int row) {
    return (int) counts[row];
  }

  Conditional forecast(int row) {
    return new Conditional(marginal, parameters, means[row]);
  }

  double logProbability(int row) {
    return isPresent(row) ? forecast(row).logProbability(count(row)) : Double.NaN;
  }

  double pearsonResidual(int row) {
    // A count that was certain is no 0 / 0.
    double error = counts[row] - means[row];
    return error == 0 ? 0 : error / Math.sqrt(forecast(row).variance());
  }

  double tailProbability(int row) {
    if (!isPresent(row)) {
      return Double.NaN;
    }
    Cell cell = forecast(row).cell(count(row));
    return Math.min(1, 2 * (cell.mass() + Math.min(cell.below(), cell.above())));
  }

  Cells cells(int from, int to) {
    double[] known = new double[to - from];
    Arrays.setAll(known, row -> isPresent(from + row) ? counts[from + row] : 0);
    Cells cells = new Cells(known.length);
    marginal.cells(known, Arrays.copyOfRange(means, from, to), parameters, cells);
    for (int row = from; row < to; row++) {
      if (!isPresent(row)) {
        cells.set(row - from, Cell.WHOLE);
      }
    }
    return cells;
  }

  /** Sums over the present rows, in blocks that do not depend on the number of threads. */
  double[] sums(int length, Workers workers, Terms terms) {
    List<double[]> blocks =
        workers.map(
            (counts.length + BLOCK - 1) / BLOCK,
            block -> {
              double[] sums = new double[length];
              for (int row = block * BLOCK;
                  row < Math.min(counts.length, (block + 1) * BLOCK);
                  row++) {
                if (isPresent(row)) {
                  terms.add(row, sums);
                }
              }
              return sums;
            });
    return Sums.of(length, blocks);
  }
}
