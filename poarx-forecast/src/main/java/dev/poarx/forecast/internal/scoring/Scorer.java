package dev.poarx.forecast.internal.scoring;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.forecast.internal.update.NewRows;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Model;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.ScoreOptions;
import dev.poarx.prediction.SeriesScore;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a model's one-step forecasts against the rows of a table. */
public final class Scorer {
  private final Families families;
  private final Workers workers;

  /** Creates the engine. */
  public Scorer(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** The warning that some counts had no chance at all, the first of them at a place. */
  public static String impossible(String place) {
    return "The model gives the counts at "
        + place
        + " no chance at all, so the log score is minus infinity. Its mean is zero there: an intercept above zero, or --link log, avoids that.";
  }

  /** Scores the rows that the options choose. */
  public Score score(Model model, Table given, ScoreOptions options) {
    CountProcess process = CountProcess.of(model, families);
    FittedModel fitted = process.model();
    int to = options.to().orElse(given.rows());
    int wanted = NewRows.aligned(model, given.slice(options.from(), to)).rows();
    Table table = NewRows.aligned(model, given.slice(0, to));
    int from = table.rows() - wanted;
    if (wanted == 0) {
      throw new InvalidInputException("The table has no rows to score.");
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    boolean timed = NewRows.isTimed(model, table);
    long seen = model.rows() - fitted.origin().positionOf(table);
    if (!options.isContinuation() && !(timed && seen == 0)) {
      from = Math.max(from, process.structure().droppedRows());
      if (from >= table.rows()) {
        throw new InvalidInputException(
            "No row is left to score: with --presample drop, the first "
                + from
                + " serve only as history. Give more rows, or use --continue if they follow the model's last.");
      }
      return score(process, process.inputsFromStart(table), table, from, warnings);
    }
    if (seen > 0 && (timed || seen == from)) {
      if (seen >= table.rows() || (from > 0 && from < seen)) {
        throw new InvalidInputException(
            "--continue scores rows after the model's last, "
                + model.time().orElseThrow().stamp(model.rows() - 1)
                + ", but the model has already seen "
                + table.locate(from)
                + ". Choose later rows, or leave out --continue.");
      }
      if (from < seen) {
        warnings.add(
            "The model has already seen the first " + seen + " rows, so they were not scored.");
      }
      table = table.slice((int) seen, table.rows());
      from = (int) Math.max(0, from - seen);
    } else if (timed && seen < 0) {
      warnings.add(
          "The "
              + -seen
              + " rows between the model's last and the table's first were taken as missing.");
      process = NewRows.bridged(process, table, families);
    }
    return score(process, process.inputsAhead(table, table.rows()), table, from, warnings);
  }

  private Score score(
      CountProcess process, Inputs inputs, Table table, int from, List<String> warnings) {
    Filtered filtered = Filtered.of(process, inputs, table, from);
    Table scored = table.slice(from, table.rows());
    double[] logs = filtered.logProbabilities(workers);
    if (Arrays.stream(logs).allMatch(Double::isNaN)) {
      throw new InvalidInputException(
          "Every count in the rows to score is missing. Choose other rows.");
    }
    IntStream.range(0, logs.length)
        .filter(row -> logs[row] == Double.NEGATIVE_INFINITY)
        .findFirst()
        .ifPresent(row -> warnings.add(impossible(scored.locate(row))));
    List<SeriesScore> series =
        IntStream.range(0, filtered.counts().length)
            .<SeriesScore>mapToObj(
                place -> new Diagnostics(filtered.series(place), scored, place, workers))
            .toList();
    return new ScoreResult(
        process.model().spec(),
        logs,
        series,
        inputs.resumes(),
        scored.time(),
        List.copyOf(warnings));
  }
}
