package dev.poarx.forecast.internal.forecast;

import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.prediction.JointForecast;
import dev.poarx.prediction.SeriesForecast;
import dev.poarx.table.TimeIndex;
import java.util.List;
import java.util.Optional;

/** A forecast, with all that its joint answers need. */
public record ForecastResult(
    Outlook outlook,
    List<SeriesResult> results,
    ForecastOptions options,
    Optional<TimeIndex> time,
    List<String> warnings)
    implements Forecast {
  @Override
  public int horizon() {
    return options.horizon();
  }

  @Override
  public List<SeriesForecast> series() {
    return List.copyOf(results);
  }

  @Override
  public SeriesForecast series(String name) {
    return results.get(outlook.process().model().spec().indexOf(name));
  }

  @Override
  public JointForecast joint() {
    return new JointAnswers(this);
  }

  @Override
  public int paths() {
    return outlook.paths().count();
  }

  @Override
  public long seed() {
    return options.seed();
  }

  @Override
  public String toString() {
    return "Forecast of "
        + outlook.process().model().spec().seriesNames()
        + " for "
        + horizon()
        + " steps";
  }
}
