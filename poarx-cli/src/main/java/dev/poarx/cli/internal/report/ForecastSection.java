package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.model.Model;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.model.internal.RecentCounts;
import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.CountInterval;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.SeriesForecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forecast as a fan after the recent counts, and its distribution at a step. */
final class ForecastSection {

  /** For all series together. */
  private static final int MOST_FRAMES = 800;

  private static final int MOST_BARS = 60;
  private static final double DRAWN_MASS = 0.999;

  private final Forecast forecast;
  private final RecentCounts recent;
  private final Axis past;
  private final Axis ahead;
  private final Settings settings;

  ForecastSection(Model model, Forecast forecast, Settings settings) {
    this.forecast = forecast;
    this.settings = settings;
    recent = FittedModel.of(model).recent();
    past = Axis.of(model, model.rows() - recent.rows());
    ahead = Axis.of(model, model.rows());
  }

  /** So many of the steps at most, evenly spread from the first to the last. */
  static int[] spread(int horizon, int most) {
    int count = Math.min(horizon, most);
    return IntStream.range(0, count)
        .map(place -> (int) ((long) place * (horizon - 1) / Math.max(1, count - 1)))
        .toArray();
  }

  static List<String> labels(Axis ahead, int[] steps) {
    return Arrays.stream(steps)
        .mapToObj(step -> "Step " + Words.whole(step + 1) + ", " + ahead.label(step))
        .toList();
  }

  /** Says what is expected, and how sure that is. */
  void summarise(Page page) {
    List<SeriesForecast> all = forecast.series();
    for (SeriesForecast series : all.size() > Words.MOST_NAMES ? List.<SeriesForecast>of() : all) {
      page.find(
          "For "
              + series.name()
              + ", expect "
              + expectation(series.steps().get(0))
              + " at "
              + ahead.label(0)
              + (forecast.horizon() == 1
                  ? ""
                  : ", and "
                      + expectation(series.steps().get(forecast.horizon() - 1))
                      + " at "
                      + ahead.label(forecast.horizon() - 1))
              + "."
              + series
                  .total()
                  .map(total -> " The total is " + expectation(total) + ".")
                  .orElse(""));
    }
    page.find(
        method()
            + " Ranges in brackets are "
            + Words.level(settings.widest())
            + " intervals, if the model is right.");
  }

  void add(Page page) {
    List<SeriesForecast> charted = Page.charted(forecast.series());
    double largest =
        charted.stream()
            .flatMap(one -> one.steps().stream())
            .mapToDouble(CountDistribution::mean)
            .max()
            .orElse(0);
    int stretch =
        Thinning.stretch(forecast.horizon(), charted.size(), settings.levels().size(), largest);
    int[] steps = spread(forecast.horizon(), MOST_FRAMES / charted.size());
    page.add(
        Section.FORECAST,
        Group.of(
                "",
                "The last counts, and the "
                    + Words.counted(forecast.horizon(), "step")
                    + " after them. "
                    + method()
                    + (stretch == 1
                        ? ""
                        : " Of every "
                            + stretch
                            + " steps, only the highest and the lowest are drawn."),
                Group.Layout.TIME,
                IntStream.range(0, charted.size()).mapToObj(place -> fan(place, stretch)).toList())
            .withKeys(Fan.keys("Forecast mean", settings.levels())),
        Group.of(
                "The chance of each count",
                "The predictive distribution at one step.",
                Group.Layout.SMALL,
                charted.stream().map(one -> pmf(one, steps)).toList())
            .withKeys(
                List.of(
                    new Group.Key("bar", Words.level(settings.widest()) + " interval"),
                    new Group.Key("shade1", "Outside it")))
            .withFrames(labels(ahead, steps)),
        Group.of(
            "In numbers",
            "The mean, with its " + Words.level(settings.widest()) + " interval in brackets.",
            listing()));
  }

  private String method() {
    List<String> simulated =
        forecast.series().stream().filter(one -> !one.isExact()).map(SeriesForecast::name).toList();
    return simulated.isEmpty()
        ? "The distributions are exact."
        : "The distributions of "
            + Words.series(simulated, forecast.series().size())
            + " rest on "
            + Words.counted(forecast.paths(), "simulated path")
            + ".";
  }

  private String expectation(CountDistribution step) {
    return Words.number(step.mean()) + " (" + Words.range(step.interval(settings.widest())) + ")";
  }

  private Card fan(int place, int stretch) {
    SeriesForecast series = forecast.series().get(place);
    double[] means = series.steps().stream().mapToDouble(CountDistribution::mean).toArray();
    int[] steps = Thinning.rows(means, means, stretch);
    int[] rows =
        IntStream.concat(
                IntStream.range(0, recent.rows()),
                Arrays.stream(steps).map(step -> recent.rows() + step))
            .toArray();
    Chart chart =
        past.timeline(rows).with("counts", recent.counts().get(place)).with("surprises", List.of());
    Fan.add(chart, Arrays.stream(steps).mapToObj(series.steps()::get).toList(), settings.levels());
    return Card.ofSeries(series.name(), "", chart);
  }

  private Card pmf(SeriesForecast series, int[] steps) {
    List<Chart> frames =
        Arrays.stream(steps).mapToObj(step -> bars(series.steps().get(step))).toList();
    return Card.ofSeries(
        series.name(), "", Chart.of("pmf", "Count", "Chance").with("frames", frames));
  }

  private Chart bars(CountDistribution step) {
    CountInterval drawn = step.interval(DRAWN_MASS);
    long length = drawn.upper() - drawn.lower() + 1;
    long width = (length + MOST_BARS - 1) / MOST_BARS;
    double[] chances = new double[(int) ((length + width - 1) / width)];
    for (int bar = 0; bar < chances.length; bar++) {
      long first = drawn.lower() + bar * width;
      chances[bar] =
          width == 1 ? step.probability(first) : step.cdf(first + width - 1) - step.cdf(first - 1);
    }
    CountInterval interval = step.interval(settings.widest());
    return new Chart()
        .with("first", drawn.lower())
        .with("width", width)
        .with("values", chances)
        .with("interval", List.of(interval.lower(), interval.upper()));
  }

  private Listing listing() {
    int[] steps = spread(forecast.horizon(), 3);
    List<String> headings = new ArrayList<>(List.of("Series"));
    Arrays.stream(steps).forEach(step -> headings.add(ahead.label(step)));
    forecast.series().get(0).total().ifPresent(total -> headings.add("Total"));
    return Listing.of(
        headings,
        forecast.series(),
        series -> {
          List<Entry> entries = new ArrayList<>(List.of(Entry.word(series.name())));
          Stream.concat(Arrays.stream(steps).mapToObj(series.steps()::get), series.total().stream())
              .forEach(one -> entries.add(Entry.number(expectation(one))));
          return entries;
        });
  }
}
