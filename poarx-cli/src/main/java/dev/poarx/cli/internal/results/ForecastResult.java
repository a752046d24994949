package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.SeriesForecast;
import java.util.List;
import java.util.stream.Stream;

/** Each series' predictive distributions. */
public record ForecastResult(Forecast forecast, Distributions distributions) implements Result {
  @Override
  public void text(Text text) {
    forecast.series().forEach(series -> distributions.text(text, series));
    double error =
        forecast.series().stream()
            .flatMap(series -> Stream.concat(series.steps().stream(), series.total().stream()))
            .mapToDouble(Distributions::largestError)
            .max()
            .orElse(0);
    if (error > 0) {
      text.heading(
          "Simulated from "
              + Numbers.counted(forecast.paths(), "path")
              + " with the seed "
              + forecast.seed()
              + ". A probability's standard error is at most "
              + Numbers.fixed(error, 4)
              + ".");
    }
  }

  @Override
  public void json(Json json) {
    json.field("horizon", forecast.horizon())
        .field("paths", forecast.paths())
        .field("seed", forecast.seed())
        .objects("series", forecast.series(), series -> distributions.json(json, series));
  }

  @Override
  public List<Sheet> sheets() {
    Sheet steps =
        Sheet.stack("series", forecast.series(), SeriesForecast::name, distributions::steps);
    Sheet pmf =
        Sheet.stack(
            "series", forecast.series(), SeriesForecast::name, distributions::probabilities);
    return distributions.pmf() ? List.of(pmf, steps) : List.of(steps, pmf);
  }

  @Override
  public List<String> warnings() {
    return forecast.warnings();
  }
}
