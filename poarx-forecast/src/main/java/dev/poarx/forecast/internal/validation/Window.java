package dev.poarx.forecast.internal.validation;

import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.forecast.internal.scoring.Filtered;
import dev.poarx.forecast.internal.scoring.Losses;
import dev.poarx.forecast.internal.scoring.Scorer;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.prediction.CrossValidation;
import dev.poarx.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One fold: a fitted window, and its scores on the other rows. It keeps nothing per row. */
final class Window implements CrossValidation.Fold {
  /** The sums in which each row counts by its share among the windows that do not hold it. */
  final double weightedLogScore;

  final double weightedRows;
  final Optional<String> impossible;

  private final CountProcess process;
  private final Table table;
  private final int from;
  private final int to;
  private final int[] judges;
  private final int dropped;
  private final int rows;
  private final double logScore;

  /**
   * Scores the table outside the window; {@code judges} counts the windows that do not hold each
   * row.
   */
  Window(CountProcess process, Table table, int from, int to, int[] judges) {
    this.process = process;
    this.table = table;
    this.from = from;
    this.to = to;
    this.judges = judges;
    dropped = process.structure().droppedRows();
    double[] logs = filter().logProbabilities(Workers.of(1));
    int[] scored =
        IntStream.range(0, logs.length)
            .filter(row -> weight(row) > 0 && !Double.isNaN(logs[row]))
            .toArray();
    rows = scored.length;
    logScore = Arrays.stream(scored).mapToDouble(row -> logs[row]).sum();
    weightedRows = Arrays.stream(scored).mapToDouble(this::weight).sum();
    weightedLogScore = Arrays.stream(scored).mapToDouble(row -> weight(row) * logs[row]).sum();
    impossible =
        Arrays.stream(scored)
            .filter(row -> logs[row] == Double.NEGATIVE_INFINITY)
            .mapToObj(row -> Scorer.impossible(table.locate(row)))
            .findFirst();
  }

  /** The weighted sums of each series' losses. */
  List<double[]> lossSums() {
    Filtered filtered = filter();
    return IntStream.range(0, process.structure().dimension())
        .mapToObj(series -> Losses.sums(filtered.series(series), this::weight, Workers.of(1)))
        .toList();
  }

  @Override
  public int from() {
    return from;
  }

  @Override
  public int to() {
    return to;
  }

  @Override
  public boolean converged() {
    return process.model().training().converged();
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public double logScore() {
    return logScore;
  }

  private Filtered filter() {
    return Filtered.of(process, process.inputsFromStart(table), table, 0);
  }

  private double weight(int row) {
    return row < dropped || (row >= from && row < to) ? 0 : 1.0 / judges[row];
  }
}
