package dev.poarx.forecast.internal.simulation;

import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.forecast.internal.update.Future;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Model;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.prediction.Simulation;

/** Simulates paths and keeps them. */
public final class Simulator {
  private static final int LONGEST_HORIZON = 10_000_000;
  private static final long MOST_STORED = 50_000_000;

  private final Families families;
  private final Workers workers;

  /** Creates the engine. */
  public Simulator(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** The paths that follow the model's last row. */
  public Simulation simulate(Model model, ForecastOptions options) {
    CountProcess process = CountProcess.of(model, families);
    int count = options.paths().orElse(1);
    int dimension = process.structure().dimension();
    Paths.checkCounts(count, options.horizon(), dimension, MOST_STORED, "that a simulation keeps");
    Future future = Future.of(process, options, LONGEST_HORIZON);
    Paths paths = new Paths(process, future.inputs(), count, options, workers);
    Store store = new Store(new int[dimension][count * options.horizon()]);
    paths.tally(0, () -> store);
    return new StoredPaths(model.spec(), future, count, options.seed(), store.counts());
  }

  /** Threads share one store, since each path has its own place in it. */
  private record Store(int[][] counts) implements Tally<Store> {
    @Override
    public void add(int number, Path path) {
      for (int series = 0; series < counts.length; series++) {
        int[] drawn = path.counts()[series];
        System.arraycopy(drawn, 0, counts[series], number * drawn.length, drawn.length);
      }
    }

    @Override
    public void merge(Store same) {}
  }
}
