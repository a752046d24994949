package dev.poarx.bench;

import dev.poarx.Poarx;
import dev.poarx.model.Fit;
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

/** How a fit of Model 4 grows with the number of rows and with the size of the counts. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsPrepend = "-Xmx3g")
@SuppressWarnings("NullAway.Init")
public class FitScaling {
  /** The mean count of {@link Building#simulated} at the scale 1. */
  private static final double USUAL_COUNT = 3.9;

  private final Poarx poarx = Poarx.create();

  /** A table of a chosen length. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init")
  public static class Length {
    /** The number of rows. */
    @Param({"100000", "1000000"})
    public int rows;

    private Table table;

    /** Simulates the table. */
    @Setup
    public void simulate() {
      table = Building.simulated(rows, 1);
    }
  }

  /** A table of 4000 rows with counts of a chosen size. */
  @State(Scope.Benchmark)
  @SuppressWarnings("NullAway.Init")
  public static class Size {
    /** The mean count. */
    @Param({"10", "100000"})
    public int counts;

    private Table table;

    /** Simulates the table. */
    @Setup
    public void simulate() {
      table = Building.simulated(Building.ROWS, counts / USUAL_COUNT);
    }
  }

  /** A fit with standard errors. */
  @Benchmark
  public Fit byRows(Length given) {
    return poarx.fit(given.table, Building.MODEL_4);
  }

  /** A fit with standard errors. */
  @Benchmark
  public Fit byCounts(Size given) {
    return poarx.fit(given.table, Building.MODEL_4);
  }
}
