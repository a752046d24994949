package dev.poarx.forecast.internal.exact;

import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.family.CountMarginal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cumulant generating function, log E[exp(s Y)], of the future counts of a series that is
 * linear in its own past.
 *
 * <p>Each count adds to later means. Taking expectations from the last step backwards gives log
 * E[exp(s Y(h))] = Σ g(k) c(k), where c is the path of means if every future count is zero, g(h) =
 * κ(s), and g(j) = κ(what one count at j adds to Σ g(k) m(k) over the later k).
 */
public final class GeneratingFunction {
  /** A term this small changes no probability. */
  private static final double NEGLIGIBLE = 1e-22;

  /** The cost of κ, in multiply-adds. */
  private static final int CUMULANT_COST = 100;

  /** At long horizons the table outgrows the cache, so several steps share each reading of it. */
  private static final int STEPS_PER_PASS = 16;

  private final CountMarginal.Cumulant cumulant;
  private final double[] floors;
  private final double[] exposures;
  private final boolean constantExposure;
  private final Equation equation;
  private final double[] coefficients;

  /**
   * Creates the function for as many steps as there are floors.
   *
   * @param floors the means if every future count is zero
   */
  public GeneratingFunction(
      Equation equation,
      double[] coefficients,
      CountMarginal.Cumulant cumulant,
      double[] floors,
      double @Nullable [] exposures) {
    this.equation = equation;
    this.coefficients = coefficients;
    this.cumulant = cumulant;
    this.floors = floors;
    this.exposures = new double[floors.length];
    Arrays.setAll(this.exposures, step -> exposures == null ? 1 : exposures[step]);
    constantExposure = Arrays.stream(this.exposures).allMatch(one -> one == this.exposures[0]);
  }

  /** The function of each step from {@code first} on. */
  public Targets steps(int first) {
    int steps = floors.length;
    double pairs = 0.5 * steps * steps;
    double cost = constantExposure ? 2 * pairs + sweepCost() * steps : sweepCost() * pairs;
    double floor = Arrays.stream(floors, first, steps).min().orElseThrow();
    return new Targets(arguments -> atSteps(first, arguments), cumulant, floor, cost);
  }

  /** The function of the sum over all steps. */
  public Targets total() {
    int last = floors.length - 1;
    return new Targets(
        arguments -> {
          Sweep sweep = new Sweep(arguments);
          sweep.run(last, true);
          return sweep.logTransforms(last, last + 1);
        },
        cumulant,
        floors[last],
        sweepCost() * floors.length);
  }

  private double sweepCost() {
    return CUMULANT_COST + 2.0 * (equation.ownLags() + equation.meanLags().length);
  }

  private List<Complexes> atSteps(int first, Complexes arguments) {
    Sweep sweep = new Sweep(arguments);
    List<Complexes> values = new ArrayList<>();
    if (constantExposure) {
      // Then g depends only on the distance from the step, so one table serves them all.
      sweep.run(floors.length - 1, false);
      for (int from = first; from < floors.length; from += STEPS_PER_PASS) {
        values.addAll(sweep.logTransforms(from, Math.min(floors.length, from + STEPS_PER_PASS)));
      }
    } else {
      for (int step = first; step < floors.length; step++) {
        sweep.run(step, false);
        values.addAll(sweep.logTransforms(step, step + 1));
      }
    }
    return values;
  }

  /** The tables of one backward pass, by distance from its last step. */
  private final class Sweep {
    private final Complexes arguments;
    private final Complexes[] gains = new Complexes[floors.length];
    private final double[] sizes = new double[floors.length];

    /** What a unit added to the state at a step adds to Σ g m, there and through later states. */
    private final Complexes[] effects = new Complexes[floors.length];

    Sweep(Complexes arguments) {
      this.arguments = arguments;
      Arrays.setAll(gains, distance -> Complexes.zeros(arguments.length()));
      Arrays.setAll(effects, distance -> Complexes.zeros(arguments.length()));
    }

    void run(int last, boolean total) {
      int[] countLags = equation.countLags();
      int[] meanLags = equation.meanLags();
      for (int distance = 0; distance <= last; distance++) {
        double exposure = exposures[last - distance];
        Complexes gain = gains[distance];
        gain.clear();
        gain.add(total || distance == 0 ? 1 : 0, arguments);
        for (int term = 0; term < equation.ownLags(); term++) {
          if (countLags[term] <= distance) {
            gain.add(
                coefficients[equation.firstCount() + term] / exposure,
                effects[distance - countLags[term]]);
          }
        }
        cumulant.apply(gain.real(), gain.imaginary(), gain.length());
        sizes[distance] = gain.size();
        Complexes effect = effects[distance];
        effect.clear();
        effect.add(exposure, gain);
        for (int term = 0; term < meanLags.length; term++) {
          if (meanLags[term] <= distance) {
            effect.add(
                coefficients[equation.firstMean() + term], effects[distance - meanLags[term]]);
          }
        }
      }
    }

    List<Complexes> logTransforms(int from, int to) {
      List<Complexes> sums =
          Stream.generate(() -> Complexes.zeros(arguments.length())).limit(to - from).toList();
      for (int distance = 0; distance < to; distance++) {
        for (int step = Math.max(from, distance); step < to; step++) {
          double floor = floors[step - distance];
          if (!(floor * sizes[distance] < NEGLIGIBLE)) {
            sums.get(step - from).add(floor, gains[distance]);
          }
        }
      }
      return sums;
    }
  }
}
