package dev.poarx.forecast.internal.forecast;

import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.forecast.internal.simulation.Paths;
import dev.poarx.forecast.internal.update.Future;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Model;
import dev.poarx.prediction.ForecastOptions;
import java.util.ArrayList;
import java.util.List;

/** Forecasts each series: exactly as far as its equation allows, and by simulation beyond. */
public final class Forecaster {
  /** The most steps of a forecast. */
  public static final int LONGEST_HORIZON = 10_000;

  private static final int FEWEST_DEFAULT_PATHS = 10_000;
  private static final int MOST_DEFAULT_PATHS = 100_000;
  private static final int DEFAULT_COUNTS = 10_000_000;

  private final Families families;
  private final Workers workers;

  /** Creates the engine. */
  public Forecaster(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** The forecast of the steps after the model's last row. */
  public ForecastResult forecast(Model model, ForecastOptions options) {
    CountProcess process = CountProcess.of(model, families);
    Future future = Future.of(process, options, LONGEST_HORIZON);
    int dimension = process.structure().dimension();
    int affordable = DEFAULT_COUNTS / (options.horizon() * dimension) / 1000 * 1000;
    int count =
        options
            .paths()
            .orElse(Math.max(FEWEST_DEFAULT_PATHS, Math.min(MOST_DEFAULT_PATHS, affordable)));
    Outlook outlook =
        new Outlook(
            process, future.inputs(), new Paths(process, future.inputs(), count, options, workers));
    List<String> warnings = new ArrayList<>(future.warnings());
    List<SeriesResult> results = new ArrayList<>();
    List<int[]> incomplete = new ArrayList<>();
    for (int series = 0; series < dimension; series++) {
      SeriesResult exact = outlook.exact(series, options.hasTotal(), workers, warnings);
      results.add(exact);
      if (exact.distributions().size() < options.horizon()
          || (options.hasTotal() && exact.sum() == null)) {
        incomplete.add(new int[] {series});
      }
    }
    if (!incomplete.isEmpty()) {
      List<SeriesResult> simulated = outlook.simulate(incomplete, options.hasTotal());
      for (int group = 0; group < simulated.size(); group++) {
        int series = incomplete.get(group)[0];
        results.set(series, results.get(series).completedBy(simulated.get(group)));
      }
    }
    return new ForecastResult(
        outlook, List.copyOf(results), options, future.time(), List.copyOf(warnings));
  }
}
