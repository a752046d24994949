package dev.poarx.forecast.internal.forecast;

import dev.poarx.error.InvalidInputException;
import dev.poarx.forecast.internal.distribution.Interval;
import dev.poarx.forecast.internal.distribution.Predictive;
import dev.poarx.prediction.Band;
import dev.poarx.prediction.Exceedance;
import dev.poarx.prediction.JointForecast;
import dev.poarx.prediction.JointOutcome;
import dev.poarx.prediction.JointRegion;
import dev.poarx.prediction.SeriesForecast;
import dev.poarx.spec.ModelSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The joint answers of one forecast. */
public final class JointAnswers implements JointForecast {
  private static final int MOST_OUTCOMES = 1_000_000;

  private final ForecastResult forecast;
  private final Outlook outlook;

  /** Creates the answers; nothing is computed yet. */
  public JointAnswers(ForecastResult forecast) {
    this.forecast = forecast;
    this.outlook = forecast.outlook();
  }

  @Override
  public double nextProbability(int... counts) {
    int[] all = places();
    if (counts.length != all.length) {
      throw new InvalidInputException(
          "The model has " + all.length + " series, but " + counts.length + " counts were given.");
    }
    if (Arrays.stream(counts).anyMatch(count -> count < 0)) {
      return 0;
    }
    List<Interval> ranges =
        Arrays.stream(counts).mapToObj(count -> new Interval(count, count)).toList();
    return Grid.over(all, ranges, 1).nextProbabilities(outlook)[0];
  }

  @Override
  public List<JointOutcome> nextPmf(String... series) {
    int[] places = places(series);
    List<Interval> ranges = new ArrayList<>();
    double outcomes = 1;
    for (int place : places) {
      Interval range = outlook.next(place).interval(1 - 2 * Predictive.NEGLIGIBLE);
      ranges.add(range);
      outcomes *= (double) (range.upper() - range.lower() + 1);
    }
    if (outcomes > MOST_OUTCOMES) {
      throw new InvalidInputException(
          "The joint pmf has more than "
              + MOST_OUTCOMES
              + " outcomes, which is the limit. Name fewer series, or ask for a region.");
    }
    Grid grid = Grid.over(places, ranges, MOST_OUTCOMES);
    return grid.outcomes(
        IntStream.range(0, grid.size()).toArray(), grid.nextProbabilities(outlook));
  }

  @Override
  public List<JointRegion> regions(double level, String... series) {
    return new Regions(forecast, places(series), level).find();
  }

  @Override
  public List<Band> bands(double level) {
    return Bands.of(forecast, Shares.needed(level, forecast.paths()));
  }

  @Override
  public SeriesForecast sum(String... series) {
    int[] places = places(series);
    return places.length == 1
        ? forecast.results().get(places[0])
        : outlook.simulate(List.of(places), forecast.options().hasTotal()).get(0);
  }

  @Override
  public Exceedance exceedance(long threshold, String... series) {
    int[] places = places(series);
    return outlook
        .paths()
        .tally(0, () -> new FirstPassage(places, threshold, forecast.horizon()))
        .result(forecast.paths());
  }

  private int[] places(String... series) {
    ModelSpec spec = outlook.process().model().spec();
    if (series.length == 0) {
      return IntStream.range(0, spec.series().size()).toArray();
    }
    int[] places = Arrays.stream(series).mapToInt(spec::indexOf).distinct().toArray();
    if (places.length < series.length) {
      throw new InvalidInputException(
          "A series is named twice in " + Arrays.toString(series) + ". Name each once.");
    }
    return places;
  }
}
