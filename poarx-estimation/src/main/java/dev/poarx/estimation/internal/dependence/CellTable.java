package dev.poarx.estimation.internal.dependence;

import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Parameter;
import dev.poarx.internal.concurrent.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The cells of every series at the margins' current coefficients, computed once for all trial
 * values of the copula. Rows are cut into chunks that depend on the data alone, so sums over them
 * do not depend on the number of threads.
 */
public final class CellTable {
  private static final int CELLS_PER_CHUNK = 1024;
  private static final int LEAST_CHUNK = 32;

  private final List<MarginLikelihood> margins;
  private final Workers workers;
  private final int rows;
  private final int chunkRows;
  private final Cells[][] cells;

  /** Computes the cells. */
  public CellTable(List<MarginLikelihood> margins, Workers workers) {
    this.margins = margins;
    this.workers = workers;
    rows = margins.get(0).sample().rows();
    chunkRows = Math.max(LEAST_CHUNK, CELLS_PER_CHUNK / margins.size());
    cells = new Cells[(rows + chunkRows - 1) / chunkRows][margins.size()];
    forEachChunk(
        chunk -> {
          for (int series = 0; series < margins.size(); series++) {
            cells[chunk][series] =
                compute(chunk, series, means(chunk, series), margins.get(series).parameters());
          }
        });
  }

  /**
   * Cells after a small change to each row's mean, or to a parameter of the marginal.
   *
   * @param steps each row's change, which a bound may have shortened to zero
   */
  record Nudged(Cells cells, double[] steps) {}

  int rows() {
    return rows;
  }

  int chunks() {
    return cells.length;
  }

  int from(int chunk) {
    return chunk * chunkRows;
  }

  int length(int chunk) {
    return Math.min(chunkRows, rows - from(chunk));
  }

  /** The number of a series' variables: its mean and its marginal's parameters. */
  int variables(int series) {
    return 1 + margins.get(series).parameters().length;
  }

  void forEachChunk(IntConsumer task) {
    workers.forEach(chunks(), task);
  }

  Cells[] cells(int chunk, int[] series) {
    Cells[] chosen = new Cells[series.length];
    Arrays.setAll(chosen, place -> cells[chunk][series[place]]);
    return chosen;
  }

  /** A series' cells with a variable moved by a signed share of its natural scale. */
  Nudged nudged(int chunk, int series, int variable, double share) {
    MarginLikelihood margin = margins.get(series);
    double[] means = means(chunk, series);
    double[] parameters = margin.parameters().clone();
    double[] steps = new double[means.length];
    if (variable == 0) {
      double[] counts = margin.sample().counts();
      for (int row = 0; row < means.length; row++) {
        double mean = means[row];
        // A zero count's probability changes on a scale of one, however small its mean.
        double scale =
            mean > 1
                ? Math.sqrt(mean)
                : counts[from(chunk) + row] > 0 ? mean : Math.max(mean, 0.01);
        means[row] = Math.max(0, mean + share * scale);
        steps[row] = means[row] - mean;
      }
    } else {
      Parameter parameter = margin.equation().marginal().parameters().get(variable - 1);
      double value = parameters[variable - 1];
      double scale = parameter.isLogarithmic() ? value : Math.max(Math.abs(value), 0.01);
      parameters[variable - 1] =
          Math.min(parameter.upper(), Math.max(parameter.lower(), value + share * scale));
      Arrays.fill(steps, parameters[variable - 1] - value);
    }
    return new Nudged(compute(chunk, series, means, parameters), steps);
  }

  private double[] means(int chunk, int series) {
    return Arrays.copyOfRange(
        margins.get(series).path().means(), from(chunk), from(chunk) + length(chunk));
  }

  private Cells compute(int chunk, int series, double[] means, double[] parameters) {
    Sample sample = margins.get(series).sample();
    int from = from(chunk);
    double[] counts = Arrays.copyOfRange(sample.counts(), from, from + means.length);
    for (int row = 0; !sample.isComplete() && row < counts.length; row++) {
      counts[row] = sample.isScored(from + row) ? counts[row] : 0;
    }
    Cells computed = new Cells(counts.length);
    margins.get(series).equation().marginal().cells(counts, means, parameters, computed);
    for (int row = 0; !sample.isComplete() && row < counts.length; row++) {
      if (!sample.isScored(from + row)) {
        computed.set(row, Cell.WHOLE);
      }
    }
    return computed;
  }
}
