package dev.poarx.bench;

import dev.poarx.Poarx;
import dev.poarx.model.Model;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.prediction.JointForecast;
import dev.poarx.prediction.SeriesForecast;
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

/** The distributions of 336 steps of the paper's Model 3, computed and simulated, on one thread. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class ExactForecast {
  /** The path of building.csv; empty for simulated data of its shape. */
  @Param("")
  public String data;

  private final Poarx poarx = Poarx.builder().threads(1).build();
  private Model model;
  private ForecastOptions week;
  private JointForecast paths;

  /** Fits the model. */
  @Setup
  public void fit() {
    Table table = Building.table(data);
    model = poarx.fit(table, Building.MODEL_3).model();
    week = NextWeek.after(table);
    paths = poarx.forecast(model, week.withPaths(100_000)).joint();
  }

  /** Every step of both series. */
  @Benchmark
  public Forecast exact() {
    return poarx.forecast(model, week);
  }

  /** The same, and the totals over the week. */
  @Benchmark
  public Forecast exactWithTotal() {
    return poarx.forecast(model, week.withTotal(true));
  }

  /** 100,000 paths, with one histogram a step. */
  @Benchmark
  public SeriesForecast simulated() {
    return paths.sum();
  }
}
