package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.ScoredRow;
import dev.poarx.prediction.SeriesScore;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * A model's scores and diagnostics on a table.
 *
 * @param falseDiscoveryRate that of the flags, if every row is to be printed
 */
public record ScoreResult(
    Score score, List<Diagnostics> diagnostics, OptionalDouble falseDiscoveryRate)
    implements Result {
  /** Works out the diagnostics. */
  public static ScoreResult of(
      Score score, Diagnostics.Settings settings, OptionalDouble falseDiscoveryRate) {
    return new ScoreResult(
        score,
        score.series().stream().map(series -> Diagnostics.of(series, settings)).toList(),
        falseDiscoveryRate);
  }

  @Override
  public void text(Text text) {
    Losses.text(text, score);
    diagnostics.forEach(series -> series.text(text));
    if (falseDiscoveryRate.isPresent()) {
      score
          .series()
          .forEach(
              series ->
                  text.heading(series.name() + ": every row").table(rows(series, series.each())));
      for (SeriesScore series : score.series()) {
        List<ScoredRow> surprises = series.surprises(falseDiscoveryRate.getAsDouble());
        text.heading(
                series.name()
                    + ": "
                    + Numbers.counted(surprises.size(), "surprising row")
                    + " at a false-discovery rate of "
                    + Numbers.percent(falseDiscoveryRate.getAsDouble())
                    + "%")
            .table(rows(series, surprises));
      }
    }
  }

  @Override
  public void json(Json json) {
    json.fields(summary());
    Losses.json(
        json,
        score,
        place -> {
          diagnostics.get(place).json(json);
          SeriesScore series = score.series().get(place);
          falseDiscoveryRate.ifPresent(rate -> json.field("each", rows(series, series.each())));
        });
    falseDiscoveryRate.ifPresent(
        rate ->
            json.field("falseDiscoveryRate", rate)
                .field("logProbabilities", score.logProbabilities()));
  }

  @Override
  public List<Sheet> sheets() {
    List<Sheet> sheets = new ArrayList<>();
    if (falseDiscoveryRate.isPresent()) {
      sheets.add(
          Sheet.stack(
              "series", score.series(), SeriesScore::name, series -> rows(series, series.each())));
    }
    sheets.addAll(
        List.of(
            Losses.sheet(score),
            summary(),
            stacked(Diagnostics::coverageSheet),
            stacked(Diagnostics::pitSheet),
            stacked(Diagnostics::calibrationSheet),
            stacked(Diagnostics::autocorrelationSheet)));
    return sheets;
  }

  @Override
  public List<String> warnings() {
    return score.warnings();
  }

  private Sheet summary() {
    return Losses.summary(score).add("continued", score.continued()).sheet("summary");
  }

  private Sheet stacked(Function<Diagnostics, Sheet> sheet) {
    return Sheet.stack("series", diagnostics, Diagnostics::name, sheet);
  }

  private Sheet rows(SeriesScore series, List<ScoredRow> shown) {
    return new Sheet(
        "each",
        List.of(
            "row",
            "time",
            "count",
            "mean",
            "logProbability",
            "tailProbability",
            "pearsonResidual",
            "surprising"),
        rows -> {
          Set<Integer> flagged = new HashSet<>();
          series
              .surprises(falseDiscoveryRate.orElseThrow())
              .forEach(row -> flagged.add(row.index()));
          for (ScoredRow row : shown) {
            rows.add(
                row.row() + 1,
                row.time().orElse(null),
                row.count().isPresent() ? row.count().getAsLong() : null,
                row.forecast().mean(),
                row.logProbability(),
                row.tailProbability(),
                row.pearsonResidual(),
                flagged.contains(row.index()));
          }
        });
  }
}
