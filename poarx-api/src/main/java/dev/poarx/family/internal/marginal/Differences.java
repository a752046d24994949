package dev.poarx.family.internal.marginal;

/** Derivatives of a log-pmf by five-point differences, which turn one-sided at a range's end. */
public final class Differences {
  /** A family's log-pmf. */
  @FunctionalInterface
  public interface LogPmf {
    /** The log-probability of a count. */
    double at(int count, double mean, double[] parameters);
  }

  // Balances fourth-order truncation against rounding.
  private static final double STEP = 2e-3;
  // Steps shrink towards an end, where a log-pmf often has a pole, but no further than this.
  private static final double LEAST_SCALE = 1e-3;

  /** Weights of the changes in value at four offsets; mixed derivatives use the first two. */
  private record Stencil(double[] offsets, double[] slope, double[] curve, double[] mixed) {}

  private static final Stencil CENTRAL =
      new Stencil(
          new double[] {-1, 1, -2, 2},
          new double[] {-2 / 3.0, 2 / 3.0, 1 / 12.0, -1 / 12.0},
          new double[] {4 / 3.0, 4 / 3.0, -1 / 12.0, -1 / 12.0},
          new double[] {-0.5, 0.5});
  private static final Stencil ONE_SIDED =
      new Stencil(
          new double[] {1, 2, 3, 4},
          new double[] {4, -3, 4 / 3.0, -0.25},
          new double[] {-26 / 3.0, 9.5, -14 / 3.0, 11 / 12.0},
          new double[] {2, -0.5});

  private final LogPmf logPmf;
  private final double[] parameters;
  private final double[] moved;
  private final Stencil[] stencils;
  private final double[] steps;
  private final double[][] changes;
  private int count;
  private double mean;
  private double centre;

  /** Prepares to differentiate at these parameters, each of which must then be confined. */
  public Differences(LogPmf logPmf, double[] parameters) {
    this.logPmf = logPmf;
    this.parameters = parameters;
    moved = parameters.clone();
    stencils = new Stencil[parameters.length + 1];
    steps = new double[parameters.length + 1];
    changes = new double[parameters.length + 1][4];
  }

  /** Chooses a parameter's stencil so that it stays within [lower, upper]. */
  public void confine(int parameter, double lower, double upper, boolean logarithmic) {
    double value = parameters[parameter];
    double room = Math.min(value - lower, upper - value);
    double scale = Math.min(logarithmic ? value : Math.max(Math.abs(value), 1), upper - lower);
    double step =
        STEP * (logarithmic ? scale : Math.max(Math.min(scale, room), LEAST_SCALE * scale));
    boolean central = room > 2.5 * step;
    stencils[parameter + 1] = central ? CENTRAL : ONE_SIDED;
    steps[parameter + 1] = central || value - lower < upper - value ? step : -step;
  }

  /** Fills in every row's derivatives, packed as a marginal returns them. */
  public void fill(double[] counts, double[] means, double[][] first, double[][] second) {
    for (int row = 0; row < counts.length; row++) {
      count = (int) counts[row];
      mean = means[row];
      centre = logPmf.at(count, mean, parameters);
      // A positive count has a pole at mean 0; the count 0 is smooth there.
      steps[0] = STEP * (count > 0 ? mean : Math.max(mean, LEAST_SCALE));
      stencils[0] = mean > 2.5 * steps[0] ? CENTRAL : ONE_SIDED;
      for (int i = 0; i < steps.length; i++) {
        Stencil stencil = stencils[i];
        double slope = 0;
        double curve = 0;
        for (int point = 0; point < 4; point++) {
          changes[i][point] = change(i, stencil.offsets[point], 0, 0);
          slope += stencil.slope[point] * changes[i][point];
          curve += stencil.curve[point] * changes[i][point];
        }
        first[i][row] = slope / steps[i];
        second[i * (i + 1) / 2 + i][row] = curve / steps[i] / steps[i];
        for (int j = 0; j < i; j++) {
          second[i * (i + 1) / 2 + j][row] = mixed(i, j);
        }
      }
    }
  }

  private double mixed(int i, int j) {
    double sum = 0;
    for (int a = 0; a < 2; a++) {
      for (int b = 0; b < 2; b++) {
        double both = change(i, stencils[i].offsets[a], j, stencils[j].offsets[b]);
        sum += stencils[i].mixed[a] * stencils[j].mixed[b] * (both - changes[i][a] - changes[j][b]);
      }
    }
    return sum / steps[i] / steps[j];
  }

  private double change(int i, double offsetOfI, int j, double offsetOfJ) {
    for (int parameter = 0; parameter < moved.length; parameter++) {
      moved[parameter] = parameters[parameter] + shift(parameter + 1, i, offsetOfI, j, offsetOfJ);
    }
    return logPmf.at(count, mean + shift(0, i, offsetOfI, j, offsetOfJ), moved) - centre;
  }

  private double shift(int variable, int i, double offsetOfI, int j, double offsetOfJ) {
    return steps[variable] * (variable == i ? offsetOfI : variable == j ? offsetOfJ : 0);
  }
}
