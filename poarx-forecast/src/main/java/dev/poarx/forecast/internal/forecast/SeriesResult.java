package dev.poarx.forecast.internal.forecast;

import dev.poarx.forecast.internal.distribution.Predictive;
import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.SeriesForecast;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The forecast of one series, or as much of it as is known so far. */
public record SeriesResult(String name, List<Predictive> distributions, @Nullable Predictive sum)
    implements SeriesForecast {
  /** Copies the steps. */
  public SeriesResult {
    distributions = List.copyOf(distributions);
  }

  @Override
  public List<CountDistribution> steps() {
    return List.copyOf(distributions);
  }

  @Override
  public Optional<CountDistribution> total() {
    return Optional.ofNullable(sum);
  }

  /** This forecast, with what it lacks taken from another. */
  SeriesResult completedBy(SeriesResult other) {
    List<Predictive> steps = new ArrayList<>(distributions);
    steps.addAll(other.distributions.subList(steps.size(), other.distributions.size()));
    return new SeriesResult(name, steps, sum == null ? other.sum : sum);
  }
}
