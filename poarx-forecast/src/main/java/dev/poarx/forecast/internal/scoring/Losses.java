package dev.poarx.forecast.internal.scoring;

import dev.poarx.forecast.internal.distribution.Conditional;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.prediction.MeanScores;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One series' mean losses. */
public record Losses(
    String name,
    int rows,
    double logarithmic,
    double quadratic,
    double spherical,
    double rankedProbability,
    double dawidSebastiani,
    double squaredError)
    implements MeanScores {
  /** The sum of the weights, and then those of the losses. */
  private static final int SUMS = 7;

  /** The means from the sums of some runs of rows. */
  public static Losses of(String name, List<double[]> parts) {
    double[] sums = Sums.of(SUMS, parts);
    double rows = Math.rint(sums[0]);
    return new Losses(
        name,
        (int) rows,
        sums[1] / rows,
        sums[2] / rows,
        sums[3] / rows,
        sums[4] / rows,
        sums[5] / rows,
        sums[6] / rows);
  }

  /** The weighted sums of a series' losses. */
  public static double[] sums(Observations series, IntToDoubleFunction weights, Workers workers) {
    return series.sums(
        SUMS,
        workers,
        (row, sums) -> {
          double weight = weights.applyAsDouble(row);
          if (weight > 0) {
            add(series, row, weight, sums);
          }
        });
  }

  private static void add(Observations series, int row, double weight, double[] sums) {
    Conditional forecast = series.forecast(row);
    Conditional.Sums all = forecast.sums(series.count(row));
    double logProbability = series.logProbability(row);
    double probability = Math.exp(logProbability);
    double residual = series.pearsonResidual(row);
    double error = series.counts()[row] - forecast.mean();
    sums[0] += weight;
    sums[1] -= weight * logProbability;
    sums[2] += weight * (all.squaredNorm() - 2 * probability);
    sums[3] -= weight * probability / Math.sqrt(all.squaredNorm());
    sums[4] += weight * all.rankedProbability();
    // As the variance vanishes, the square outgrows the logarithm.
    sums[5] +=
        Double.isInfinite(residual)
            ? Double.POSITIVE_INFINITY
            : weight * (residual * residual + Math.log(forecast.variance()));
    sums[6] += weight * error * error;
  }
}
