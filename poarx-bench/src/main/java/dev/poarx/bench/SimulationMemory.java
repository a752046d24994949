package dev.poarx.bench;

import dev.poarx.Poarx;
import dev.poarx.model.Model;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.table.Table;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A simulated forecast of a day from few paths and from many. Run it with {@code -prof gc}. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx32m")
@SuppressWarnings("NullAway.Init")
public class SimulationMemory {
  /** The path of building.csv; empty for simulated data of its shape. */
  @Param("")
  public String data;

  /** The number of paths; a million would need 384 MB if they were kept, and the heap is 32 MB. */
  @Param({"10000", "100000", "1000000"})
  public int paths;

  private final Poarx poarx = Poarx.builder().threads(1).build();
  private Model model;
  private ForecastOptions day;

  /** Fits Model 4 with negative binomial margins, which must be simulated. */
  @Setup
  public void fit() {
    Table table = Building.table(data);
    model = poarx.fit(table, Building.MODEL_4.withMarginal("negbin")).model();
    day =
        ForecastOptions.of(48)
            .withFuture(NextWeek.after(table).future().orElseThrow())
            .withPaths(paths);
  }

  /** Every step of both series. */
  @Benchmark
  public Forecast forecast() {
    return poarx.forecast(model, day);
  }
}
