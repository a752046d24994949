package dev.poarx.forecast.internal.forecast;

import dev.poarx.forecast.internal.distribution.Probabilities;
import dev.poarx.forecast.internal.simulation.Path;
import dev.poarx.forecast.internal.simulation.Tally;
import dev.poarx.prediction.Exceedance;
import java.util.Arrays;

/** Counts the paths by the step at which a sum of series first passes a threshold. */
final class FirstPassage implements Tally<FirstPassage> {
  private final int[] series;
  private final long threshold;
  private final int[] passed;

  private record Result(double[] chances, int paths) implements Exceedance {
    @Override
    public double probability() {
      return chances[chances.length - 1];
    }

    @Override
    public double probabilityError() {
      return Probabilities.error(probability(), paths);
    }

    @Override
    public double[] byStep() {
      return chances.clone();
    }
  }

  FirstPassage(int[] series, long threshold, int horizon) {
    this.series = series;
    this.threshold = threshold;
    passed = new int[horizon];
  }

  Exceedance result(int paths) {
    double[] chances = new double[passed.length];
    int sofar = 0;
    for (int step = 0; step < chances.length; step++) {
      sofar += passed[step];
      chances[step] = (double) sofar / paths;
    }
    return new Result(chances, paths);
  }

  @Override
  public void add(int number, Path path) {
    for (int step = 0; step < passed.length; step++) {
      if (path.sum(series, step) > threshold) {
        passed[step]++;
        return;
      }
    }
  }

  @Override
  public void merge(FirstPassage other) {
    Arrays.setAll(passed, step -> passed[step] + other.passed[step]);
  }
}
