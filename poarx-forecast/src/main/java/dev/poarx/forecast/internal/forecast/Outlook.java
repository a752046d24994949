package dev.poarx.forecast.internal.forecast;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.forecast.internal.distribution.Conditional;
import dev.poarx.forecast.internal.distribution.Predictive;
import dev.poarx.forecast.internal.exact.GeneratingFunction;
import dev.poarx.forecast.internal.simulation.PathSampler;
import dev.poarx.forecast.internal.simulation.Paths;
import dev.poarx.internal.concurrent.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process facing its next steps: its paths, and what is known of their means. */
public final class Outlook {
  /** About the most bins that a histogram of a wide distribution fills. */
  private static final double WIDEST_HISTOGRAM = 8000;

  private static final long MOST_BINS = 30_000_000;

  private final CountProcess process;
  private final Inputs inputs;
  private final Paths paths;
  private final Reach reach;

  /** The recursion run on means. */
  private final double[][] levels;

  Outlook(CountProcess process, Inputs inputs, Paths paths) {
    this.process = process;
    this.inputs = inputs;
    this.paths = paths;
    reach = new Reach(process, paths.drawsCoefficients() ? 0 : inputs.rows());
    levels = meansIfEveryCountIs(Double.NaN);
    for (int step = 0; step < horizon(); step++) {
      for (int series = 0; series < levels.length; series++) {
        if (!(levels[series][step] <= PathSampler.LARGEST_MEAN)) {
          throw PathSampler.explosion(name(series), step);
        }
      }
    }
  }

  /** The process. */
  public CountProcess process() {
    return process;
  }

  /** The paths. */
  public Paths paths() {
    return paths;
  }

  /** The number of steps. */
  public int horizon() {
    return inputs.rows();
  }

  /** The name of a series. */
  public String name(int series) {
    return process.structure().equation(series).name();
  }

  /** A series' distribution at the first step, at the estimated coefficients. */
  public Conditional next(int series) {
    return conditional(series, 0);
  }

  /** The simulated forecast of the sum of each group of series. */
  public List<SeriesResult> simulate(List<int[]> groups, boolean total) {
    refuseWideSupport(groups);
    List<double[]> typical = groups.stream().map(this::levels).toList();
    SumTally tally = paths.tally(0, () -> new SumTally(groups, typical));
    List<SeriesResult> results = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.get(group);
      int exact = Arrays.stream(members).map(reach::mean).min().orElseThrow();
      List<Predictive> steps = new ArrayList<>();
      for (int step = 0; step < horizon(); step++) {
        steps.add(
            tally
                .step(group, step)
                .distribution(step < exact ? typical.get(group)[step] : Double.NaN));
      }
      double sum = exact == horizon() ? Arrays.stream(typical.get(group)).sum() : Double.NaN;
      String name = String.join(" + ", Arrays.stream(members).mapToObj(this::name).toList());
      results.add(
          new SeriesResult(name, steps, total ? tally.total(group).distribution(sum) : null));
    }
    return results;
  }

  /**
   * The exact distributions of a series' first steps, and of its total if that is asked for and
   * possible.
   */
  SeriesResult exact(int series, boolean total, Workers workers, List<String> warnings) {
    List<Predictive> steps = new ArrayList<>();
    int known = reach.known(series);
    for (int step = 0; step < known; step++) {
      steps.add(conditional(series, step));
    }
    if (known == 1 && horizon() == 1) {
      return new SeriesResult(name(series), steps, total ? steps.get(0) : null);
    }
    int linear = reach.linear(series);
    boolean exactTotal = total && linear == horizon();
    GeneratingFunction function = linear > known || exactTotal ? function(series, linear) : null;
    if (function == null) {
      return new SeriesResult(name(series), steps, null);
    }
    long room = MOST_BINS / Math.max(3, levels.length);
    if (linear > known) {
      steps.addAll(
          function
              .steps(known)
              .invert(Arrays.copyOfRange(levels[series], known, linear), room, workers));
    }
    List<Predictive> sum =
        exactTotal
            ? function
                .total()
                .invert(new double[] {Arrays.stream(levels[series]).sum()}, room, workers)
            : List.of();
    if (steps.size() < linear || (exactTotal && sum.isEmpty())) {
      warnings.add(
          "The "
              + (steps.size() < linear ? "forecast" : "total")
              + " of '"
              + name(series)
              + "' is too wide or too long to compute exactly, so it was simulated.");
    }
    return new SeriesResult(name(series), steps, sum.isEmpty() ? null : sum.get(0));
  }

  private @Nullable GeneratingFunction function(int series, int steps) {
    Equation equation = process.structure().equation(series);
    return equation
        .marginal()
        .cumulant(process.marginalParameters(series))
        .map(
            cumulant ->
                new GeneratingFunction(
                    equation,
                    process.coefficients(series),
                    cumulant,
                    Arrays.copyOf(meansIfEveryCountIs(0)[series], steps),
                    inputs.exposures(series)))
        .orElse(null);
  }

  private Conditional conditional(int series, int step) {
    return new Conditional(
        process.structure().equation(series).marginal(),
        process.marginalParameters(series),
        levels[series][step]);
  }

  private double[][] meansIfEveryCountIs(double count) {
    double[] counts = new double[horizon()];
    Arrays.fill(counts, count);
    double[][] all = new double[process.structure().dimension()][];
    Arrays.fill(all, counts);
    return process.recursion(inputs).filter(all);
  }

  private double[] levels(int[] members) {
    double[] sums = new double[horizon()];
    Arrays.setAll(sums, step -> Arrays.stream(members).mapToDouble(one -> levels[one][step]).sum());
    return sums;
  }

  private void refuseWideSupport(List<int[]> groups) {
    if ((double) groups.size() * horizon() * WIDEST_HISTOGRAM <= MOST_BINS) {
      return;
    }
    double bins = 0;
    for (int[] members : groups) {
      for (int step = 0; step < horizon(); step++) {
        bins +=
            Math.min(
                WIDEST_HISTOGRAM,
                20 + 12 * Math.sqrt(conditional(members[0], step).variance() * members.length));
      }
    }
    if (bins > MOST_BINS) {
      throw new InvalidInputException(
          "The forecast's support needs about "
              + Math.round(bins)
              + " probabilities, and the limit is "
              + MOST_BINS
              + ". Shorten the horizon.");
    }
  }
}
