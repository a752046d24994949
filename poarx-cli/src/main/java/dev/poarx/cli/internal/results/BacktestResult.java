package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.Accuracy;
import dev.poarx.prediction.Backtest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The accuracy from a rolling origin, by horizon and beside a seasonal naive forecast. */
public record BacktestResult(Backtest backtest) implements Result {
  private static final List<String> MEASURES =
      List.of(
          "forecasts",
          "logarithmic",
          "rankedProbability",
          "absoluteError",
          "squaredError",
          "coverage");

  /** One step of the horizon, or all of them. */
  private record Step(Object step, Accuracy model, Accuracy naive) {}

  @Override
  public void text(Text text) {
    text.line(
        Numbers.counted(backtest.origins(), "origin")
            + ". The naive forecast looks back "
            + Numbers.counted(backtest.season(), "row")
            + ". Lower is better, but coverage should be near 0.95.");
    backtest.series().forEach(series -> text.heading(series.name()).table(accuracy(series)));
    text.heading("One step after each origin:");
    Losses.text(text, backtest);
  }

  @Override
  public void json(Json json) {
    json.fields(summary());
    Losses.json(
        json,
        backtest,
        place -> {
          Backtest.Series series = backtest.series().get(place);
          json.objects("steps", steps(series), step -> json(json.field("step", step.step()), step))
              .object("overall", () -> json(json, overall(series)));
        });
  }

  private static void json(Json json, Step step) {
    json.object("model", () -> json.fields(measures(step.model())))
        .object("naive", () -> json.fields(measures(step.naive())));
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(
        Sheet.stack("series", backtest.series(), Backtest.Series::name, BacktestResult::accuracy),
        Losses.sheet(backtest),
        summary());
  }

  @Override
  public List<String> warnings() {
    return backtest.warnings();
  }

  @Override
  public ExitStatus status() {
    return ExitStatus.ofFit(backtest.converged());
  }

  private Sheet summary() {
    return Losses.summary(backtest)
        .add("origins", backtest.origins())
        .add("season", backtest.season())
        .add("converged", backtest.converged())
        .sheet("summary");
  }

  private static Sheet accuracy(Backtest.Series series) {
    List<Step> steps = steps(series);
    steps.add(overall(series));
    return Sheet.stack(
        "step",
        steps,
        Step::step,
        step ->
            Sheet.stack(
                "forecast",
                List.of(Map.entry("model", step.model()), Map.entry("naive", step.naive())),
                Map.Entry::getKey,
                one -> measures(one.getValue())));
  }

  private static List<Step> steps(Backtest.Series series) {
    List<Step> steps = new ArrayList<>();
    for (Accuracy model : series.steps()) {
      steps.add(new Step(steps.size() + 1, model, series.naiveSteps().get(steps.size())));
    }
    return steps;
  }

  private static Step overall(Backtest.Series series) {
    return new Step("all", series.overall(), series.naiveOverall());
  }

  private static Sheet measures(Accuracy accuracy) {
    return new Sheet(
        "steps",
        MEASURES,
        rows ->
            rows.add(
                accuracy.forecasts(),
                accuracy.logarithmic(),
                accuracy.rankedProbability(),
                accuracy.absoluteError(),
                accuracy.squaredError(),
                accuracy.coverage()));
  }
}
