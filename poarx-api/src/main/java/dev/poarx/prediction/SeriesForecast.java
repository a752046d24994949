package dev.poarx.prediction;

import java.util.List;
import java.util.Optional;

/** The forecast of one series, or of a sum of series. Only poarx implements this interface. */
public interface SeriesForecast {
  /** The series' name; for a sum, the names joined by " + ". */
  String name();

  /** The distribution at each step. */
  List<CountDistribution> steps();

  /** The distribution of the sum over the horizon, if it was asked for. */
  Optional<CountDistribution> total();

  /** Whether every step and the total are exact. */
  default boolean isExact() {
    return steps().stream().allMatch(CountDistribution::isExact)
        && total().map(CountDistribution::isExact).orElse(true);
  }
}
