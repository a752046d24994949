package dev.poarx.family.internal.renewal;

import dev.poarx.family.internal.renewal.Curve.Jet;
import java.util.function.Function;

/**
 * Derivatives of a renewal count's log-pmf. Those in the mean come from the tables. Those in a
 * parameter take three-point differences, because each further point costs a set of tables.
 */
public final class RenewalDerivatives {
  private static final double STEP = 5e-4;

  private final Function<double[], Renewal> renewals;
  private final double[] parameters;
  // The two offsets at which each parameter is tried.
  private final double[] near;
  private final double[] far;

  /** Prepares to differentiate at these parameters, each of which must then be confined. */
  public RenewalDerivatives(Function<double[], Renewal> renewals, double[] parameters) {
    this.renewals = renewals;
    this.parameters = parameters;
    near = new double[parameters.length];
    far = new double[parameters.length];
  }

  /** Chooses a parameter's offsets so that it stays within [lower, upper]. */
  public void confine(int parameter, double lower, double upper, boolean logarithmic) {
    double value = parameters[parameter];
    double step =
        STEP * Math.min(logarithmic ? value : Math.max(Math.abs(value), 1), upper - lower);
    near[parameter] = value + step > upper ? -step : step;
    boolean central = value - step >= lower && value + step <= upper;
    far[parameter] = central ? -step : 2 * near[parameter];
  }

  /** Fills in every row's derivatives, packed as a marginal returns them. */
  public void fill(double[] counts, double[] means, double[][] first, double[][] second) {
    Renewal centre = renewals.apply(parameters);
    double[] values = new double[counts.length];
    for (int row = 0; row < counts.length; row++) {
      Jet jet = centre.jet((int) counts[row], means[row]);
      values[row] = jet.value();
      first[0][row] = jet.slope();
      second[0][row] = jet.curvature();
    }
    for (int i = 0; i < parameters.length; i++) {
      Renewal atNear = moved(i, i, near);
      Renewal atFar = moved(i, i, far);
      double a = near[i];
      double b = far[i];
      int packed = (i + 1) * (i + 2) / 2;
      for (int row = 0; row < counts.length; row++) {
        Jet one = atNear.jet((int) counts[row], means[row]);
        Jet other = atFar.jet((int) counts[row], means[row]);
        double nearSlope = (one.value() - values[row]) / a;
        double farSlope = (other.value() - values[row]) / b;
        first[i + 1][row] = (nearSlope * b - farSlope * a) / (b - a);
        second[packed + i + 1][row] = 2 * (farSlope - nearSlope) / (b - a);
        second[packed][row] =
            ((one.slope() - first[0][row]) * b / a - (other.slope() - first[0][row]) * a / b)
                / (b - a);
      }
      for (int j = 0; j < i; j++) {
        double[] nearCross = cross(i, j, near, counts, means, values);
        double[] farCross = cross(i, j, far, counts, means, values);
        for (int row = 0; row < counts.length; row++) {
          second[packed + j + 1][row] = (nearCross[row] + farCross[row]) / 2;
        }
      }
    }
  }

  private double[] cross(
      int i, int j, double[] offsets, double[] counts, double[] means, double[] values) {
    Renewal both = moved(i, j, offsets);
    Renewal one = moved(i, i, offsets);
    Renewal other = moved(j, j, offsets);
    double[] cross = new double[counts.length];
    for (int row = 0; row < counts.length; row++) {
      int count = (int) counts[row];
      double apart = one.logPmf(count, means[row]) + other.logPmf(count, means[row]);
      cross[row] =
          (both.logPmf(count, means[row]) + values[row] - apart) / (offsets[i] * offsets[j]);
    }
    return cross;
  }

  private Renewal moved(int i, int j, double[] offsets) {
    double[] moved = parameters.clone();
    moved[i] = parameters[i] + offsets[i];
    moved[j] = parameters[j] + offsets[j];
    return renewals.apply(moved);
  }
}
