package dev.poarx.family;

import dev.poarx.error.NumericalException;
import dev.poarx.family.internal.copula.Axis;
import java.util.Arrays;
import java.util.function.Function;

/** A rectangle's probability from the cdf alone: the cells' masses times the mean density. */
final class CdfRectangle {
  private static final double GOOD_ERROR = 1e-10;
  private static final double PROMISED_ERROR = 1e-8;
  private static final double ROUNDING = Math.ulp(1.0);
  private static final int MOST_EVALUATIONS = 1 << 20;
  private static final double[] WINDOWS = {0.25, 0.5, 0.1, 0.03, 0.01, 1e-3, 1e-4};
  private static final Estimate FAILED = new Estimate(Double.NaN, Double.POSITIVE_INFINITY);

  private final Copula copula;
  private final Cell[] cells;
  private final double[] parameters;
  private final double[] point;
  private double sum;
  private double magnitude;

  private record Estimate(double logDensity, double error) {}

  private CdfRectangle(Copula copula, Cell[] cells, double[] parameters) {
    this.copula = copula;
    this.cells = cells;
    this.parameters = parameters;
    this.point = new double[cells.length];
  }

  static double log(Copula copula, Cell[] cells, double[] parameters) {
    double logMasses = 0;
    int observed = 0;
    for (Cell cell : cells) {
      double logMass = cell.logMass();
      logMasses += logMass;
      observed += logMass == 0 ? 0 : 1;
    }
    if (observed < 2 || !Double.isFinite(logMasses)) {
      return logMasses;
    }
    Estimate best = new CdfRectangle(copula, cells, parameters).best();
    double result = logMasses + best.logDensity;
    if (!(best.error <= PROMISED_ERROR * Math.max(1, -result))) {
      throw new NumericalException(
          "The cdf of the copula '"
              + copula.name()
              + "' at "
              + Arrays.toString(parameters)
              + " loses the probability of the cells "
              + Arrays.toString(cells)
              + " to cancellation. Choose a --marginal under which the counts are less extreme,"
              + " join fewer series, or have the copula override logRectangle.");
    }
    return result;
  }

  private Estimate best() {
    Estimate best = estimate(cell -> Axis.difference(cell.below(), cell.mass(), cell.above()));
    double wideTrend = 0;
    for (int i = 0; i < WINDOWS.length && best.error > GOOD_ERROR; i++) {
      Estimate coarse = interpolated(WINDOWS[i], 8);
      Estimate fine = interpolated(WINDOWS[i], 11);
      double gap = Math.abs(fine.logDensity - coarse.logDensity);
      // A gap beyond rounding is a trend towards the cube's edge, which goes on unseen to the cell.
      double trend = Math.max(0, gap - fine.error - coarse.error);
      // A narrower window rounds more, which may hide a trend but does not show that it is gone.
      if (wideTrend < 2 * (gap + fine.error + coarse.error)) {
        trend = Math.max(trend, wideTrend);
      }
      if (WINDOWS[i] <= WINDOWS[0] && Double.isFinite(trend)) {
        wideTrend = trend;
      }
      double error = fine.error + gap + 4 * depth() * trend;
      if (error < best.error) {
        best = new Estimate(fine.logDensity, error);
      }
    }
    return best;
  }

  /** How far, in logarithms, the most extreme cell lies beyond what a window resolves. */
  private double depth() {
    double depth = 0;
    for (Cell cell : cells) {
      depth = Math.max(depth, -Math.max(cell.logMass(), cell.logAbove()) - 1);
      depth =
          Math.max(
              depth, Math.log(Axis.SMALLEST_SCALE) - Math.max(cell.logMass(), cell.logBelow()));
    }
    return depth;
  }

  private Estimate interpolated(double window, int degree) {
    return estimate(
        cell -> Axis.interpolated(cell.below(), cell.mass(), cell.above(), window, degree));
  }

  private Estimate estimate(Function<Cell, Axis> rule) {
    Axis[] axes = new Axis[cells.length];
    double evaluations = 1;
    double logVolume = 0;
    for (int series = 0; series < cells.length; series++) {
      axes[series] = rule.apply(cells[series]);
      evaluations *= axes[series].nodes().length;
      logVolume += Math.log(axes[series].length());
    }
    if (evaluations > MOST_EVALUATIONS || !Double.isFinite(logVolume)) {
      return FAILED;
    }
    sum = 0;
    magnitude = 0;
    accumulate(axes, 0, 1);
    if (!(sum > Double.MIN_NORMAL)) {
      return FAILED;
    }
    return new Estimate(Math.log(sum) - logVolume, ROUNDING * magnitude / sum);
  }

  private void accumulate(Axis[] axes, int series, double weight) {
    if (series == axes.length) {
      double value = copula.cdf(point, parameters);
      if (!Double.isFinite(value)) {
        throw new NumericalException(
            "The copula '"
                + copula.name()
                + "' returned "
                + value
                + " as its cdf at "
                + Arrays.toString(point)
                + " with the parameters "
                + Arrays.toString(parameters)
                + ".");
      }
      sum += weight * value;
      // A small cdf is often an exponential, which magnifies its argument's rounding.
      magnitude += Math.abs(weight * value) * Math.max(1, -Math.getExponent(value) / 2.0);
      return;
    }
    Axis axis = axes[series];
    for (int node = 0; node < axis.nodes().length; node++) {
      point[series] = axis.nodes()[node];
      accumulate(axes, series + 1, weight * axis.weights()[node]);
    }
  }
}
