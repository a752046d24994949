package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.prediction.Accuracy;
import dev.poarx.prediction.Backtest;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A backtest's accuracy by horizon, beside that of the seasonal naive forecast. */
final class BacktestSection {
  private static final double LEVEL = 0.95;
  private static final int MOST_STEPS = 500;

  /** Coverage below this misses twice as many counts as it should. */
  private static final double POOR_COVERAGE = 0.9;

  private static final List<Group.Key> KEYS =
      List.of(new Group.Key("model", "This model"), new Group.Key("naive", "Seasonal naive"));

  private BacktestSection() {}

  static void add(Page page, ModelSpec spec, Backtest backtest) {
    summarise(page, spec, backtest);
    List<Backtest.Series> charted = Page.charted(backtest.series());
    page.add(
        Section.BACKTEST,
        Group.of(
            "",
            "Means over all origins and steps. The score is the ranked probability score, in counts; lower is better.",
            overview(backtest)),
        Group.of(
                "How far off are the forecasts?",
                "The ranked probability score at each step; lower is better.",
                Group.Layout.SMALL,
                charted.stream()
                    .map(
                        one ->
                            Card.ofSeries(
                                one.name(),
                                "",
                                chart(one, "Score", Accuracy::rankedProbability)
                                    .with("reference", 0)))
                    .toList())
            .withKeys(KEYS),
        Group.of(
                "Do the intervals hold?",
                "The share of the counts within their 95% interval. It should be near the thin dashed line, or a little above.",
                Group.Layout.SMALL,
                charted.stream()
                    .map(
                        one ->
                            Card.ofSeries(
                                one.name(),
                                "",
                                chart(one, "% within", step -> 100 * step.coverage())
                                    .with("reference", 100 * LEVEL)))
                    .toList())
            .withKeys(KEYS));
  }

  private static void summarise(Page page, ModelSpec spec, Backtest backtest) {
    List<Backtest.Series> all =
        backtest.series().stream().filter(one -> one.overall().forecasts() > 0).toList();
    page.find(
        "It forecast "
            + Words.counted(backtest.series().get(0).steps().size(), "step")
            + " ahead from "
            + Words.counted(backtest.origins(), "origin")
            + ", beside a seasonal naive forecast that looks back "
            + Words.counted(backtest.season(), "row")
            + ".");
    List<Backtest.Series> better = all.stream().filter(one -> gain(one) > 0).toList();
    List<Backtest.Series> others = all.stream().filter(one -> !(gain(one) > 0)).toList();
    if (!better.isEmpty()) {
      page.find(
          "It beats the naive forecast for "
              + names(better, spec)
              + ", by "
              + Words.share(
                  better.stream().mapToDouble(BacktestSection::gain).average().orElseThrow())
              + (better.size() > 1 ? " on average." : "."));
    }
    if (!others.isEmpty()) {
      page.find("It does no better than the naive forecast for " + names(others, spec) + ".");
      boolean lacking =
          others.stream()
              .anyMatch(one -> !specOf(one, spec).observationLags().contains(backtest.season()));
      page.advise(
          lacking
              ? "Give every series what the naive forecast knows, with the term"
              : "To search for a better model, run",
          lacking ? "obs(" + backtest.season() + ")" : Summary.AUTO);
    }
    List<Backtest.Series> narrow =
        all.stream().filter(one -> one.overall().coverage() < POOR_COVERAGE).toList();
    List<Backtest.Series> told = narrow.isEmpty() ? all : narrow;
    if (!told.isEmpty()) {
      page.find(
          "The 95% intervals of "
              + names(told, spec)
              + " hold "
              + (narrow.isEmpty() ? "" : "only ")
              + Words.share(
                  told.stream()
                      .mapToDouble(one -> one.overall().coverage())
                      .average()
                      .orElseThrow())
              + " of the counts.");
    }
    Summary.widen(
        page, narrow.stream().map(one -> specOf(one, spec)).toList(), spec.series().size());
  }

  private static SeriesSpec specOf(Backtest.Series series, ModelSpec spec) {
    return spec.series().get(spec.indexOf(series.name()));
  }

  private static String names(List<Backtest.Series> some, ModelSpec spec) {
    return Words.series(some.stream().map(Backtest.Series::name).toList(), spec.series().size());
  }

  /** The share of the naive forecast's loss that the model saves. */
  private static double gain(Backtest.Series series) {
    return 1 - series.overall().rankedProbability() / series.naiveOverall().rankedProbability();
  }

  private static Listing overview(Backtest backtest) {
    return Listing.of(
        List.of(
            "Series",
            "Against naive",
            "Score",
            "Naive score",
            "Absolute error",
            "Naive error",
            "In 95% interval"),
        backtest.series(),
        one ->
            List.of(
                Entry.word(one.name()),
                Double.isFinite(gain(one))
                    ? Entry.verdict(
                        Words.share(Math.abs(gain(one))) + (gain(one) > 0 ? " better" : " worse"),
                        gain(one) > 0)
                    : Entry.word("−"),
                Entry.number(Words.number(one.overall().rankedProbability())),
                Entry.number(Words.number(one.naiveOverall().rankedProbability())),
                Entry.number(Words.number(one.overall().absoluteError())),
                Entry.number(Words.number(one.naiveOverall().absoluteError())),
                Entry.number(Words.share(one.overall().coverage()))));
  }

  private static Chart chart(
      Backtest.Series series, String label, ToDoubleFunction<Accuracy> measure) {
    int[] steps = ForecastSection.spread(series.steps().size(), MOST_STEPS);
    return Chart.of("lines", "Steps ahead", label)
        .with("x", Arrays.stream(steps).map(step -> step + 1).boxed().toList())
        .with(
            "model",
            Arrays.stream(steps).mapToObj(series.steps()::get).mapToDouble(measure).toArray())
        .with(
            "naive",
            Arrays.stream(steps).mapToObj(series.naiveSteps()::get).mapToDouble(measure).toArray());
  }
}
