package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.error.InvalidInputException;
import dev.poarx.prediction.Band;
import dev.poarx.prediction.CountInterval;
import dev.poarx.prediction.JointForecast;
import dev.poarx.prediction.JointOutcome;
import dev.poarx.prediction.JointRegion;
import dev.poarx.prediction.SeriesForecast;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a forecast says of several series or steps together. */
public record JointResult(
    List<String> names,
    SeriesForecast sum,
    List<JointOutcome> pmf,
    List<Level> levels,
    Distributions distributions,
    List<String> warnings)
    implements Result {
  private static final int LIKELIEST_SHOWN = 10;

  /** Each step's region and each series' band at one level. */
  record Level(double level, List<JointRegion> regions, List<Band> bands) {}

  /** Works out every answer. One that is past its limit becomes a warning, and the rest stand. */
  public static JointResult of(
      JointForecast joint, List<String> names, Distributions distributions) {
    String[] series = names.toArray(new String[0]);
    SeriesForecast sum = joint.sum(series);
    List<String> warnings = new ArrayList<>();
    List<JointOutcome> pmf =
        unlessRefused(() -> joint.nextPmf(series), "The joint pmf is left out. ", warnings);
    List<Level> levels = new ArrayList<>();
    for (double level : distributions.levels()) {
      levels.add(
          new Level(
              level,
              unlessRefused(
                  () -> joint.regions(level, series), "The regions are left out. ", warnings),
              unlessRefused(() -> joint.bands(level), "The bands are left out. ", warnings)));
    }
    return new JointResult(
        names, sum, pmf, levels, distributions, warnings.stream().distinct().toList());
  }

  private static <T> List<T> unlessRefused(
      Supplier<List<T>> answer, String opening, List<String> warnings) {
    try {
      return answer.get();
    } catch (InvalidInputException e) {
      warnings.add(opening + e.getMessage());
      return List.of();
    }
  }

  @Override
  public void text(Text text) {
    if (names.size() > 1) {
      distributions.text(text, sum);
    }
    if (!pmf.isEmpty()) {
      List<JointOutcome> likeliest =
          pmf.stream()
              .sorted(Comparator.comparingDouble(JointOutcome::probability).reversed())
              .limit(LIKELIEST_SHOWN)
              .toList();
      text.heading("The likeliest outcomes of the next row").table(outcomes(likeliest));
    }
    for (Level level : levels) {
      String percent = Numbers.percent(level.level()) + "%";
      if (!level.regions().isEmpty()) {
        text.heading("The smallest " + percent + " regions, and how far they reach")
            .table(extents(level.regions()));
      }
      for (Band band : level.bands()) {
        text.heading(
                "The band that holds the whole path of "
                    + band.name()
                    + " with "
                    + percent
                    + " probability")
            .table(steps(band));
      }
    }
  }

  @Override
  public void json(Json json) {
    json.object(
        "joint",
        () ->
            json.field("series", names)
                .object("sum", () -> distributions.json(json, sum))
                .objects(
                    "pmf",
                    pmf,
                    outcome ->
                        json.field("counts", ends(outcome, CountInterval::lower))
                            .field("probability", outcome.probability()))
                .objects("levels", levels, level -> json(json, level)));
  }

  private void json(Json json, Level level) {
    json.field("level", level.level())
        .objects(
            "regions",
            level.regions(),
            region ->
                json.field("method", Distributions.method(region.isExact()))
                    .field("probability", region.probability())
                    .field("probabilityError", region.probabilityError())
                    .objects(
                        "outcomes",
                        region.outcomes(),
                        outcome ->
                            json.field("lower", ends(outcome, CountInterval::lower))
                                .field("upper", ends(outcome, CountInterval::upper))
                                .field("probability", outcome.probability())))
        .objects(
            "bands",
            level.bands(),
            band ->
                json.field("name", band.name())
                    .field("probability", band.probability())
                    .field("probabilityError", band.probabilityError())
                    .field("steps", steps(band)));
  }

  @Override
  public List<Sheet> sheets() {
    List<Sheet> sheets =
        new ArrayList<>(List.of(distributions.steps(sum).named("sum"), outcomes(pmf)));
    if (levels.stream().noneMatch(level -> level.regions().isEmpty())) {
      sheets.add(Sheet.stack("level", levels, Level::level, level -> regions(level.regions())));
    }
    if (levels.stream().noneMatch(level -> level.bands().isEmpty())) {
      sheets.add(
          Sheet.stack(
              "level",
              levels,
              Level::level,
              level -> Sheet.stack("series", level.bands(), Band::name, this::steps)));
    }
    return sheets;
  }

  private Sheet outcomes(List<JointOutcome> outcomes) {
    List<String> columns = new ArrayList<>(names);
    columns.add(0, "probability");
    return Sheet.of(
        "joint-pmf",
        columns,
        outcomes,
        (outcome, rows) ->
            rows.add(
                Sheet.join(outcome.probability(), ends(outcome, CountInterval::lower).toArray())));
  }

  private Sheet regions(List<JointRegion> regions) {
    List<String> columns = new ArrayList<>(List.of("step", "probability"));
    names.forEach(name -> columns.addAll(List.of("lower " + name, "upper " + name)));
    return new Sheet(
        "regions",
        columns,
        rows -> {
          for (int step = 0; step < regions.size(); step++) {
            for (JointOutcome outcome : regions.get(step).outcomes()) {
              List<Object> cells = new ArrayList<>(List.of(step + 1, outcome.probability()));
              outcome
                  .counts()
                  .forEach(range -> cells.addAll(List.of(range.lower(), range.upper())));
              rows.add(cells.toArray());
            }
          }
        });
  }

  private Sheet extents(List<JointRegion> regions) {
    List<String> columns = new ArrayList<>(List.of("outcomes", "probability"));
    columns.addAll(names);
    return Times.byStep(
        "regions",
        columns,
        distributions.time(),
        regions,
        region -> {
          List<Object> cells =
              new ArrayList<>(List.of(region.outcomes().size(), region.probability()));
          for (int series = 0; series < names.size(); series++) {
            long lower = Long.MAX_VALUE;
            long upper = 0;
            for (JointOutcome outcome : region.outcomes()) {
              lower = Math.min(lower, outcome.counts().get(series).lower());
              upper = Math.max(upper, outcome.counts().get(series).upper());
            }
            cells.add(new Numbers.Figure(lower + " to " + upper));
          }
          return cells;
        });
  }

  private Sheet steps(Band band) {
    return Times.byStep(
        "bands",
        List.of("lower", "upper"),
        distributions.time(),
        band.steps(),
        step -> List.of(step.lower(), step.upper()));
  }

  private static List<Long> ends(JointOutcome outcome, Function<CountInterval, Long> end) {
    return outcome.counts().stream().map(end).toList();
  }
}
