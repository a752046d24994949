package dev.poarx.forecast.internal.forecast;

import dev.poarx.forecast.internal.distribution.Histogram;
import dev.poarx.forecast.internal.simulation.Path;
import dev.poarx.forecast.internal.simulation.Tally;
import java.util.Arrays;
import java.util.List;

/** For each group of series, the histogram of its sum at each step and over all steps. */
final class SumTally implements Tally<SumTally> {
  private final int[][] groups;

  /** By group and step, with the total last. */
  private final Histogram[][] histograms;

  SumTally(List<int[]> groups, List<double[]> typical) {
    this.groups = groups.toArray(int[][]::new);
    histograms = new Histogram[groups.size()][];
    for (int group = 0; group < histograms.length; group++) {
      double[] steps = typical.get(group);
      histograms[group] = new Histogram[steps.length + 1];
      Arrays.setAll(
          histograms[group],
          step -> new Histogram(step < steps.length ? steps[step] : Arrays.stream(steps).sum()));
    }
  }

  Histogram step(int group, int step) {
    return histograms[group][step];
  }

  Histogram total(int group) {
    return histograms[group][histograms[group].length - 1];
  }

  @Override
  public void add(int number, Path path) {
    for (int group = 0; group < groups.length; group++) {
      Histogram[] steps = histograms[group];
      long total = 0;
      for (int step = 0; step < steps.length - 1; step++) {
        long sum = path.sum(groups[group], step);
        steps[step].add(sum);
        total += sum;
      }
      total(group).add(total);
    }
  }

  @Override
  public void merge(SumTally other) {
    for (int group = 0; group < groups.length; group++) {
      for (int step = 0; step < histograms[group].length; step++) {
        step(group, step).merge(other.step(group, step));
      }
    }
  }
}
