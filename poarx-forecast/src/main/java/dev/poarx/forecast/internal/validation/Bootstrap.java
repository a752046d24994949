package dev.poarx.forecast.internal.validation;

import dev.poarx.error.PoarxException;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.estimation.internal.fit.FitResult;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.forecast.internal.simulation.Path;
import dev.poarx.forecast.internal.simulation.PathSampler;
import dev.poarx.forecast.internal.simulation.Seeds;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Fit;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.Method;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.SplittableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The parametric bootstrap: the covariance of refits to data simulated from the fitted model. */
public final class Bootstrap {
  private final Families families;
  private final Workers workers;

  /** Creates the engine. */
  public Bootstrap(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** The fit of the table, with the covariance of as many refits as the options ask for. */
  public FitResult cover(FitResult fit, Table table, FitOptions options) {
    if (fit.estimatedCount() == 0) {
      return fit;
    }
    CountProcess process = CountProcess.of(fit.model(), families);
    Inputs inputs = process.inputsFromStart(table);
    double[][] observed = CountProcess.counts(fit.model().spec(), table);
    int replicates = options.replicates();
    List<SplittableUniformRandomProvider> generators =
        Stream.generate(Seeds.generator(options.seed())::split).limit(replicates).toList();
    List<Refit> refits =
        workers.map(
            "Bootstrap",
            replicates,
            replicate -> {
              try {
                return refit(
                    process,
                    replica(process, inputs, table, observed, generators.get(replicate).split()),
                    options.method());
              } catch (PoarxException failure) {
                return new Refit(null, String.valueOf(failure.getMessage()));
              }
            });
    List<double[]> estimates =
        refits.stream().map(Refit::estimates).filter(Objects::nonNull).toList();
    int failed = replicates - estimates.size();
    if (failed == 0) {
      return fit.withCovariance(StandardErrors.BOOTSTRAP, covariance(estimates), List.of());
    }
    String reason =
        refits.stream()
            .filter(refit -> refit.estimates() == null)
            .findFirst()
            .orElseThrow()
            .failure();
    String failures = failed + " of the bootstrap's " + replicates + " refits failed";
    return 2 * failed > replicates
        ? fit.withWarning(
            "There are no standard errors, because "
                + failures
                + ". Use --se sandwich. The first failure: "
                + reason)
        : fit.withCovariance(
            StandardErrors.BOOTSTRAP,
            covariance(estimates),
            List.of(
                failures
                    + " and were left out, so the standard errors may be too small. The first failure: "
                    + reason));
  }

  /** The table with simulated counts, missing where the observed ones are. */
  private static Table replica(
      CountProcess process,
      Inputs inputs,
      Table table,
      double[][] observed,
      UniformRandomProvider random) {
    Path path = Path.of(observed.length, table.rows());
    new PathSampler(process, inputs).draw(random, path);
    Table replica = table;
    for (int series = 0; series < observed.length; series++) {
      double[] counts = new double[table.rows()];
      for (int row = 0; row < counts.length; row++) {
        counts[row] = Double.isNaN(observed[series][row]) ? Double.NaN : path.counts()[series][row];
      }
      replica = replica.withColumn(process.structure().equation(series).name(), counts);
    }
    return replica;
  }

  private Refit refit(CountProcess process, Table replica, Method method) {
    Fit fit =
        new Estimator(families, workers)
            .fit(replica, process.model().spec(), Refits.options(method));
    return fit.converged()
        ? new Refit(CountProcess.of(fit.model(), families).stacked(), "")
        : new Refit(null, "It did not converge.");
  }

  private static double[][] covariance(List<double[]> estimates) {
    return new Covariance(estimates.toArray(double[][]::new)).getCovarianceMatrix().getData();
  }

  /** A refit's stacked estimates, or why there are none. */
  private record Refit(double @Nullable [] estimates, String failure) {}
}
