package dev.poarx.forecast.internal.forecast;

import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.spec.Link;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * How many steps ahead each series can be forecast without simulation, by which lags are at work.
 */
final class Reach {
  private final CountProcess process;
  private final int horizon;
  private final int[] means;

  /** A horizon of 0 says that nothing is exact. */
  Reach(CountProcess process, int horizon) {
    this.process = process;
    this.horizon = horizon;
    means = new int[process.structure().dimension()];
    Arrays.setAll(means, series -> isLinear(series) ? horizon : known(series));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int series = 0; series < means.length; series++) {
        int reach = Math.min(means[series], shortest(series, read -> means[read]));
        changed |= reach < means[series];
        means[series] = reach;
      }
    }
  }

  /** The steps whose mean no future count enters. */
  int known(int series) {
    return shortest(series, read -> 0);
  }

  /** The steps whose mean is linear in the series' own future counts, and free of all others. */
  int linear(int series) {
    return isLinear(series)
        ? shortest(series, read -> read == series ? horizon : 0)
        : known(series);
  }

  /** The steps at which the recursion run on means gives the predictive mean. */
  int mean(int series) {
    return means[series];
  }

  private boolean isLinear(int series) {
    return process.structure().equation(series).link() != Link.LOG;
  }

  /** The least of lag + allowance(the series read), over the count lags that are not zero. */
  private int shortest(int series, IntUnaryOperator allowance) {
    Equation equation = process.structure().equation(series);
    double[] coefficients = process.coefficients(series);
    int shortest = horizon;
    for (int term = 0; term < equation.countLags().length; term++) {
      if (coefficients[equation.firstCount() + term] != 0) {
        shortest =
            Math.min(
                shortest,
                equation.countLags()[term] + allowance.applyAsInt(equation.countSeries()[term]));
      }
    }
    return shortest;
  }
}
