package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.CountInterval;
import dev.poarx.prediction.SeriesForecast;
import dev.poarx.table.TimeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a series' predictive distributions.
 *
 * @param time row 0 is the first step
 * @param levels those of the intervals
 * @param pmf whether to print every count's probability
 */
public record Distributions(Optional<TimeIndex> time, List<Double> levels, boolean pmf) {
  /** One step, or the total over the horizon. */
  private record Entry(Object step, @Nullable String time, CountDistribution distribution) {}

  void text(Text text, SeriesForecast series) {
    List<String> titles = new ArrayList<>(List.of("Step", "Time", "Mean", "Median"));
    levels.forEach(level -> titles.add(Numbers.percent(level) + "% interval"));
    titles.add("Mean's simulation error");
    text.heading(series.name() + " (" + method(series.isExact()) + ")")
        .table(Sheet.of("steps", titles, entries(series), this::rowForPeople));
    if (pmf) {
      text.heading("Probabilities of " + series.name()).table(probabilities(series));
    }
  }

  private void rowForPeople(Entry entry, Sheet.Rows rows) {
    CountDistribution distribution = entry.distribution();
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.asList(entry.step(), entry.time(), distribution.mean(), distribution.median()));
    levels.forEach(level -> cells.add(range(distribution.interval(level))));
    cells.add(distribution.meanError() > 0 ? distribution.meanError() : null);
    rows.add(cells.toArray());
  }

  void json(Json json, SeriesForecast series) {
    json.field("name", series.name())
        .field("method", method(series.isExact()))
        .objects(
            "steps",
            entries(series).subList(0, series.steps().size()),
            entry ->
                json(
                    json.field("step", entry.step()).field("time", entry.time()),
                    entry.distribution()));
    series.total().ifPresent(total -> json.object("total", () -> json(json, total)));
  }

  private void json(Json json, CountDistribution distribution) {
    json.field("mean", distribution.mean())
        .field("variance", distribution.variance())
        .field("median", distribution.median())
        .objects(
            "intervals",
            levels,
            level -> {
              CountInterval interval = distribution.interval(level);
              json.field("level", level)
                  .field("lower", interval.lower())
                  .field("upper", interval.upper());
            })
        .field("method", method(distribution.isExact()))
        .field("meanError", distribution.meanError())
        .field("probabilityError", largestError(distribution));
    if (pmf) {
      json.field("pmf", distribution.pmf());
    }
  }

  Sheet steps(SeriesForecast series) {
    List<String> columns = new ArrayList<>(List.of("step", "time", "mean", "variance", "median"));
    for (double level : levels) {
      columns.addAll(List.of("lower" + Numbers.percent(level), "upper" + Numbers.percent(level)));
    }
    columns.addAll(List.of("method", "meanError", "probabilityError"));
    return Sheet.of("steps", columns, entries(series), this::row);
  }

  private void row(Entry entry, Sheet.Rows rows) {
    CountDistribution distribution = entry.distribution();
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.asList(
                entry.step(),
                entry.time(),
                distribution.mean(),
                distribution.variance(),
                distribution.median()));
    for (double level : levels) {
      CountInterval interval = distribution.interval(level);
      cells.addAll(List.of(interval.lower(), interval.upper()));
    }
    cells.addAll(
        List.of(
            method(distribution.isExact()), distribution.meanError(), largestError(distribution)));
    rows.add(cells.toArray());
  }

  Sheet probabilities(SeriesForecast series) {
    return Sheet.of(
        "pmf",
        List.of("step", "time", "count", "probability"),
        entries(series),
        (entry, rows) -> {
          double[] probabilities = entry.distribution().pmf();
          for (int count = 0; count < probabilities.length; count++) {
            rows.add(entry.step(), entry.time(), count, probabilities[count]);
          }
        });
  }

  static String method(boolean exact) {
    return exact ? "exact" : "simulated";
  }

  static Numbers.Figure range(CountInterval interval) {
    return new Numbers.Figure(interval.lower() + " to " + interval.upper());
  }

  /** A simulated probability is least certain at one half. */
  static double largestError(CountDistribution distribution) {
    return distribution.probabilityError(0.5);
  }

  private List<Entry> entries(SeriesForecast series) {
    List<Entry> entries = new ArrayList<>();
    for (CountDistribution step : series.steps()) {
      entries.add(new Entry(entries.size() + 1, Times.stamp(time, entries.size()), step));
    }
    series.total().ifPresent(total -> entries.add(new Entry("total", null, total)));
    return entries;
  }
}
