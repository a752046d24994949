package dev.poarx.forecast.internal.exact;

import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.family.CountMarginal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
          return List.of(sweep.logTransform(last));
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
    for (int step = first; step < floors.length; step++) {
      if (!constantExposure) {
        sweep.run(step, false);
      } else if (step == first) {
        // Then g depends only on the distance from the step, so one table serves them all.
        sweep.run(floors.length - 1, false);
      }
      values.add(sweep.logTransform(step));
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

    Complexes logTransform(int last) {
      Complexes sum = Complexes.zeros(arguments.length());
      for (int distance = 0; distance <= last; distance++) {
        double floor = floors[last - distance];
        if (!(floor * sizes[distance] < NEGLIGIBLE)) {
          sum.add(floor, gains[distance]);
        }
      }
      return sum;
    }
  }
}
