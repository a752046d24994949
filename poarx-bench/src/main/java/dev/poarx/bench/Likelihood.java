package dev.poarx.bench;

import dev.poarx.Poarx;
import dev.poarx.estimation.internal.fit.Margins;
import dev.poarx.estimation.internal.fit.Problem;
import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.internal.registry.Families;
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

/** One pass of Newton's method over the entries of Model 4: 4000 rows and nine coefficients. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// The time of either kernel settles only after about eight seconds.
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class Likelihood {
  /** The path of building.csv; empty for simulated data of its shape. */
  @Param("")
  public String data;

  private MarginLikelihood margin;
  private double[] estimates;

  /** Lays the model over the table, and finds the point at which to evaluate it. */
  @Setup
  public void prepare() {
    Poarx poarx = Poarx.create();
    Table table = Building.table(data);
    Families families = new Families(poarx.marginals(), poarx.copulas());
    margin = new Margins(Problem.of(table, Building.MODEL_3, 0, families)).all().get(0);
    estimates =
        CountProcess.of(poarx.fit(table, Building.MODEL_3).model(), families).coefficients(0);
  }

  /** The means, the log-likelihood, its gradient and the Fisher information. */
  @Benchmark
  public Derivatives newtonPass() {
    margin.moveTo(estimates);
    return margin.approximate();
  }

  /** The same with the exact Hessian, which the last steps and the sandwich use. */
  @Benchmark
  public Derivatives exactPass() {
    margin.moveTo(estimates);
    return margin.exact();
  }
}
