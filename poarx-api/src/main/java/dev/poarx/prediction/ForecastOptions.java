package dev.poarx.prediction;

import dev.poarx.table.Table;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What to forecast or simulate. It is immutable; each {@code with} method returns a copy. */
public final class ForecastOptions {
  private final int horizon;
  private final @Nullable Table future;
  private final int paths;
  private final long seed;
  private final boolean total;
  private final boolean parameterUncertainty;

  private ForecastOptions(
      int horizon,
      @Nullable Table future,
      int paths,
      long seed,
      boolean total,
      boolean parameterUncertainty) {
    this.horizon = horizon;
    this.future = future;
    this.paths = paths;
    this.seed = seed;
    this.total = total;
    this.parameterUncertainty = parameterUncertainty;
  }

  /** So many steps past the model's last row, with the seed 1. */
  public static ForecastOptions of(int horizon) {
    return new ForecastOptions(Ranges.atLeast("--horizon", horizon, 1), null, 0, 1, false, false);
  }

  /**
   * Sets the covariates of the steps. Columns are matched by name. Rows are matched by time if both
   * the model and the table have one; otherwise the table's first row is the first step.
   */
  public ForecastOptions withFuture(Table future) {
    return new ForecastOptions(
        horizon, Objects.requireNonNull(future), paths, seed, total, parameterUncertainty);
  }

  /**
   * Sets the number of simulated paths. Without it, a simulation has one path, and a forecast from
   * 100,000 at short horizons down to 10,000 at long ones.
   */
  public ForecastOptions withPaths(int paths) {
    return new ForecastOptions(
        horizon, future, Ranges.atLeast("--paths", paths, 1), seed, total, parameterUncertainty);
  }

  /** Sets the seed, which gives one result on any number of threads. */
  public ForecastOptions withSeed(long seed) {
    return new ForecastOptions(horizon, future, paths, seed, total, parameterUncertainty);
  }

  /** Sets whether a forecast includes the distribution of each series' sum over the horizon. */
  public ForecastOptions withTotal(boolean total) {
    return new ForecastOptions(horizon, future, paths, seed, total, parameterUncertainty);
  }

  /**
   * Sets whether each path draws its own coefficients from the estimates' covariance. A forecast is
   * then simulated at every step.
   */
  public ForecastOptions withParameterUncertainty(boolean parameterUncertainty) {
    return new ForecastOptions(horizon, future, paths, seed, total, parameterUncertainty);
  }

  /** The number of steps. */
  public int horizon() {
    return horizon;
  }

  /** The covariates of the steps. */
  public Optional<Table> future() {
    return Optional.ofNullable(future);
  }

  /** The number of simulated paths, if it was set. */
  public OptionalInt paths() {
    return paths == 0 ? OptionalInt.empty() : OptionalInt.of(paths);
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** Whether a forecast includes the sum over the horizon. */
  public boolean hasTotal() {
    return total;
  }

  /** Whether each path draws its own coefficients. */
  public boolean hasParameterUncertainty() {
    return parameterUncertainty;
  }
}
