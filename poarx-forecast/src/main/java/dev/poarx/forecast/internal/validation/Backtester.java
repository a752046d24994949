package dev.poarx.forecast.internal.validation;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.family.CountMarginal;
import dev.poarx.forecast.internal.forecast.Forecaster;
import dev.poarx.forecast.internal.scoring.Scorer;
import dev.poarx.forecast.internal.simulation.Seeds;
import dev.poarx.forecast.internal.update.Future;
import dev.poarx.forecast.internal.update.NewRows;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Model;
import dev.poarx.prediction.Backtest;
import dev.poarx.prediction.BacktestOptions;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rolling-origin backtests, beside a seasonal naive forecast. */
public final class Backtester {
  private static final int MOST_ORIGINS = 100_000;
  private static final long MOST_FORECASTS = 2_000_000;

  private final Families families;
  private final Workers workers;
  private final CountMarginal naiveMarginal;

  /** Creates the engine, with the family that gives the naive forecast its spread. */
  public Backtester(Families families, Workers workers, CountMarginal naiveMarginal) {
    this.families = families;
    this.workers = workers;
    this.naiveMarginal = naiveMarginal;
  }

  /** Forecasts from each origin, as far as the horizon or the table's last row. */
  public Backtest backtest(Table table, ModelSpec spec, BacktestOptions options) {
    int[] origins = origins(table, spec, options);
    double[][] counts = CountProcess.counts(spec, table);
    int season =
        options.season().orElseGet(() -> SeasonalNaive.season(table, counts, options.initial()));
    Estimator estimator = new Estimator(families, workers);
    IntFunction<Model> models = models(table, spec, options, origins);
    List<SeasonalNaive> naive =
        workers.map(
            counts.length,
            series ->
                new SeasonalNaive(
                    counts[series],
                    options.initial(),
                    season,
                    options.horizon(),
                    naiveMarginal,
                    estimator));
    long[] seeds = Seeds.generator(options.seed()).longs(origins.length).toArray();
    Forecaster forecaster = new Forecaster(families, Workers.of(1));
    List<Trial> trials =
        workers.map(
            "Backtest",
            origins.length,
            trial -> {
              int origin = origins[trial];
              int end = Math.min(table.rows(), origin + options.horizon());
              ForecastOptions ahead =
                  ForecastOptions.of(end - origin)
                      .withFuture(table.slice(origin, end))
                      .withPaths(options.paths())
                      .withSeed(seeds[trial]);
              double[][] observed =
                  Arrays.stream(counts)
                      .map(series -> Arrays.copyOfRange(series, origin, end))
                      .toArray(double[][]::new);
              Model model = models.apply(trial);
              return Trial.of(
                  Refits.on(
                      table.slice(0, options.refits() ? origin : origins[0]),
                      () -> forecaster.forecast(model, ahead)),
                  observed,
                  origin,
                  naive);
            });
    int fits = options.refits() ? trials.size() : 1;
    List<String> warnings =
        Refits.warnings(
            table, trials.stream().limit(fits).filter(trial -> !trial.converged()).count(), fits);
    IntStream.range(0, origins.length)
        .filter(trial -> trials.get(trial).logProbability() == Double.NEGATIVE_INFINITY)
        .findFirst()
        .ifPresent(trial -> warnings.add(Scorer.impossible(table.locate(origins[trial]))));
    if (options.season().isEmpty() && season == 1) {
      warnings.add(
          "No season is known that fits twice into the initial rows, so the naive forecast repeats the last count. Give one with --season.");
    }
    return BacktestResult.of(spec.seriesNames(), trials, season, warnings);
  }

  /** The model at each origin. */
  private IntFunction<Model> models(
      Table table, ModelSpec spec, BacktestOptions options, int[] origins) {
    IntFunction<Model> refits =
        trial -> {
          Table rows = table.slice(0, origins[trial]);
          return Refits.on(
              rows,
              () ->
                  new Estimator(families, workers)
                      .fit(rows, spec, Refits.options(options.method()))
                      .model());
        };
    if (options.refits()) {
      return refits;
    }
    List<Model> updated = new ArrayList<>(List.of(refits.apply(0)));
    for (int trial = 1; trial < origins.length; trial++) {
      updated.add(
          NewRows.update(
              updated.get(trial - 1), table.slice(origins[trial - 1], origins[trial]), families));
    }
    return updated::get;
  }

  private static int[] origins(Table table, ModelSpec spec, BacktestOptions options) {
    int later = table.rows() - options.initial();
    if (options.horizon() > later) {
      throw new InvalidInputException(
          "--initial "
              + options.initial()
              + " and --horizon "
              + options.horizon()
              + " need more than the table's "
              + table.rows()
              + " rows. Lower one of them.");
    }
    if (options.season().orElse(1) > options.initial()) {
      throw new InvalidInputException(
          "--season is "
              + options.season().orElse(1)
              + ", longer than the "
              + options.initial()
              + " initial rows. Raise --initial.");
    }
    Future.checkHorizon(options.horizon(), Forecaster.LONGEST_HORIZON);
    int count = (later - 1) / options.step() + 1;
    if (count > MOST_ORIGINS
        || (long) count * options.horizon() * spec.series().size() > MOST_FORECASTS) {
      throw new InvalidInputException(
          "The backtest has "
              + count
              + " origins of "
              + options.horizon()
              + " steps. The limits are "
              + MOST_ORIGINS
              + " origins, and "
              + MOST_FORECASTS
              + " steps over all origins and series. Raise --step or --initial.");
    }
    return IntStream.range(0, count)
        .map(trial -> options.initial() + trial * options.step())
        .toArray();
  }
}
