package dev.poarx.estimation.internal.process;

import dev.poarx.estimation.internal.kernel.Kernel;
import dev.poarx.estimation.internal.kernel.Kernels;
import dev.poarx.spec.Link;
import java.util.Arrays;

/** The part of an equation that does not depend on the past. */
public final class Baselines {
  private Baselines() {}

  /** Fills the array with each row's baseline. */
  public static void fill(
      Equation equation, double[] coefficients, double[][] regressors, double[] baselines) {
    Arrays.fill(baselines, equation.spec().hasIntercept() ? coefficients[0] : 0);
    Kernel kernel = Kernels.forRows(baselines.length);
    for (int index = 0; index < regressors.length; index++) {
      double weight = coefficients[equation.firstRegressor() + index];
      kernel.addScaled(baselines, 0, baselines.length, weight, regressors[index], 0);
    }
    if (equation.link() == Link.ADDITIVE) {
      for (int row = 0; row < baselines.length; row++) {
        baselines[row] = Links.baseline(Link.ADDITIVE, baselines[row]);
      }
    }
  }
}
