package dev.poarx.forecast.internal.scoring;

import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.family.Cells;
import dev.poarx.forecast.internal.update.NewRows;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.table.Table;
import java.util.Arrays;

/** A run of counts with their one-step means, as {@code [series][row]}. A missing count is NaN. */
public record Filtered(CountProcess process, double[][] counts, double[][] means) {
  private static final int BLOCK = 2048;

  /** Runs the recursion over a table and its inputs, and keeps the rows from one on. */
  public static Filtered of(CountProcess process, Inputs inputs, Table table, int from) {
    double[][] counts = CountProcess.counts(process.model().spec(), table);
    double[][] means =
        NewRows.filter(process.structure(), process.recursion(inputs), inputs, counts);
    for (int series = 0; from > 0 && series < counts.length; series++) {
      counts[series] = Arrays.copyOfRange(counts[series], from, table.rows());
      means[series] = Arrays.copyOfRange(means[series], from, table.rows());
    }
    return new Filtered(process, counts, means);
  }

  /** The number of rows. */
  public int rows() {
    return counts[0].length;
  }

  /** The rows of one series. */
  public Observations series(int series) {
    Equation equation = process.structure().equation(series);
    return new Observations(
        equation.name(),
        equation.marginal(),
        process.marginalParameters(series),
        counts[series],
        means[series]);
  }

  /**
   * Each row's joint log-probability. The copula sums over a missing count; if all are, it is NaN.
   */
  public double[] logProbabilities(Workers workers) {
    double[] all = new double[rows()];
    workers.forEach(
        (rows() + BLOCK - 1) / BLOCK,
        block -> {
          int from = block * BLOCK;
          double[] logs = logProbabilities(from, Math.min(rows(), from + BLOCK));
          System.arraycopy(logs, 0, all, from, logs.length);
        });
    return all;
  }

  private double[] logProbabilities(int from, int to) {
    double[] logs = new double[to - from];
    if (counts.length == 1) {
      Observations only = series(0);
      Arrays.setAll(logs, row -> only.logProbability(from + row));
      return logs;
    }
    Cells[] cells = new Cells[counts.length];
    Arrays.setAll(cells, series -> series(series).cells(from, to));
    process.structure().copula().logRectangles(cells, process.copulaParameters(), logs);
    for (int row = from; row < to; row++) {
      if (isBlank(row)) {
        logs[row - from] = Double.NaN;
      } else if (Double.isNaN(logs[row - from])) {
        throw new NumericalException(
            "The copula '"
                + process.structure().copula().name()
                + "' gave a row no probability that is a number.");
      }
    }
    return logs;
  }

  private boolean isBlank(int row) {
    for (double[] series : counts) {
      if (!Double.isNaN(series[row])) {
        return false;
      }
    }
    return true;
  }
}
