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

/** Whole fits of the paper's Model 4 from a table in memory, standard errors included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
// The compiler takes the second core for about eight seconds.
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class PaperFit {
  /** The path of building.csv; empty for simulated data of its shape. */
  @Param("")
  public String data;

  private final Poarx poarx = Poarx.create();
  private Table table;

  /** Reads the table. */
  @Setup
  public void read() {
    table = Building.table(data);
  }

  /** Both Poisson margins, Frank's rho and the sandwich. */
  @Benchmark
  public Fit model4() {
    return poarx.fit(table, Building.MODEL_4);
  }

  /** The same with negative binomial margins. */
  @Benchmark
  public Fit negbin() {
    return poarx.fit(table, Building.MODEL_4.withMarginal("negbin"));
  }

  /** The same with Weibull renewal margins, in a new instance so that no tables are reused. */
  @Benchmark
  public Fit weibull() {
    return Poarx.create().fit(table, Building.MODEL_4.withMarginal("weibull"));
  }

  /** The same with Clayton's copula. */
  @Benchmark
  public Fit clayton() {
    return poarx.fit(table, Building.MODEL_4.withCopula("clayton"));
  }

  /** The same with Gumbel's copula. */
  @Benchmark
  public Fit gumbel() {
    return poarx.fit(table, Building.MODEL_4.withCopula("gumbel"));
  }
}
