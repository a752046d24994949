package dev.poarx.forecast.internal.simulation;

import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.estimation.internal.process.Recursion;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws joint paths of a process, for one thread. */
public final class PathSampler {
  /** The largest mean whose counts are likely to fit an {@code int}. */
  public static final double LARGEST_MEAN = 2e9;

  private final Structure structure;
  private final Recursion recursion;
  private final Copula.Sampler copula;
  private final CountMarginal[] marginals;
  private final double[][] parameters;
  private final double[] point;
  private final int steps;

  /** A sampler of the inputs' rows. */
  public PathSampler(CountProcess process, Inputs inputs) {
    structure = process.structure();
    recursion = process.recursion(inputs);
    steps = inputs.rows();
    point = new double[structure.dimension()];
    copula = structure.copula().sampler(point.length, process.copulaParameters());
    marginals = new CountMarginal[point.length];
    parameters = new double[point.length][];
    for (int series = 0; series < point.length; series++) {
      marginals[series] = structure.equation(series).marginal();
      parameters[series] = process.marginalParameters(series);
    }
  }

  /** The failure of a series whose mean has outgrown the counts that can be held. */
  public static NumericalException explosion(String series, int step) {
    return new NumericalException(
        "The mean of '"
            + series
            + "' passes 2,000,000,000 at step "
            + (step + 1)
            + ", so the model is explosive there or its covariates are far out of range. Shorten the horizon, or fit a model without the lags or trend that drive it.");
  }

  /** Overwrites the path with a new one. */
  public void draw(UniformRandomProvider random, Path path) {
    int[][] counts = path.counts();
    double[][] means = path.means();
    for (int step = 0; step < steps; step++) {
      copula.sample(random, point);
      for (int series = 0; series < point.length; series++) {
        double mean = recursion.mean(series, step);
        if (!(mean <= LARGEST_MEAN)) {
          throw explosion(structure.equation(series).name(), step);
        }
        int count = marginals[series].quantile(point[series], mean, parameters[series]);
        recursion.observe(series, step, count);
        counts[series][step] = count;
        means[series][step] = mean;
      }
    }
  }
}
