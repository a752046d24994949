package dev.poarx.estimation.internal.likelihood;

import dev.poarx.estimation.internal.kernel.Filters;
import dev.poarx.estimation.internal.kernel.Kernel;
import dev.poarx.estimation.internal.kernel.Kernels;
import dev.poarx.estimation.internal.kernel.Products;
import dev.poarx.estimation.internal.process.Baselines;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Links;
import dev.poarx.spec.Link;
import dev.poarx.spec.Presample;
import java.util.List;

/**
 * One series' means on all rows at the current coefficients. With the counts known, whole columns
 * can be summed before the feedback is run, which is several times faster than going row by row.
 */
public final class MeanPath {
  /** Beyond any count, and low enough that a family can square it. */
  private static final double LARGEST_MEAN = 1e100;

  final Equation equation;
  final Sample sample;
  final Kernel kernel;
  final double[][] regressors;
  final double[] coefficients;
  final double[] states;

  /** Kept apart only under the additive link, whose derivatives need them. */
  final double[] baselines;

  /** What each count lag reads. */
  final Past[] counts;

  private final Presample rule;
  private final double[] means;
  private final double[] ownInputs;
  private Links.Start start;

  /** A path that reads other series through {@code crossCounts}, one for each cross lag. */
  public MeanPath(
      Equation equation,
      Presample rule,
      Sample sample,
      double[][] regressors,
      List<Past> crossCounts) {
    this.equation = equation;
    this.rule = rule;
    this.sample = sample;
    kernel = Kernels.forRows(sample.rows());
    this.regressors = regressors;
    coefficients = new double[equation.size()];
    states = new double[sample.rows()];
    baselines = equation.link() == Link.ADDITIVE ? new double[sample.rows()] : states;
    means = isPlain() ? states : new double[sample.rows()];
    ownInputs =
        Past.ofCounts(sample, equation.link(), new double[sample.missing().length], 0).values();
    start = Links.start(rule, equation, sample.meanRate(), coefficients);
    counts = new Past[equation.countLags().length];
    for (int term = 0; term < counts.length; term++) {
      counts[term] =
          term < equation.ownLags()
              ? new Past(ownInputs, 0)
              : crossCounts.get(term - equation.ownLags());
    }
  }

  /** Computes the means. Returns false if one of them has exploded. */
  public boolean moveTo(double[] point) {
    System.arraycopy(point, 0, coefficients, 0, coefficients.length);
    start = Links.start(rule, equation, sample.meanRate(), coefficients);
    Baselines.fill(equation, coefficients, regressors, baselines);
    if (equation.link() == Link.ADDITIVE) {
      System.arraycopy(baselines, 0, states, 0, states.length);
    }
    for (int row : sample.missing()) {
      ownInputs[row] = 0;
    }
    for (int term = 0; term < counts.length; term++) {
      if (term < equation.ownLags()) {
        counts[term] = new Past(ownInputs, start.input(equation.link()));
      }
      counts[term].addTo(kernel, states, countWeight(term), equation.countLags()[term]);
    }
    int done = 0;
    for (int row : sample.missing()) {
      feedBack(done, row + 1);
      standIn(row);
      done = row + 1;
    }
    feedBack(done, states.length);
    return toMeans();
  }

  /** The means by row. The array is shared, and changes with the coefficients. */
  public double[] means() {
    return means;
  }

  /** The regressors by row. The arrays are shared. */
  public double[][] regressors() {
    return regressors;
  }

  /** The left side of the equation at a row, which may lie before the first. */
  public double state(int row) {
    return row < 0 ? start.state() : states[row];
  }

  /** A row's count per unit of exposure, or its mean's if the count is missing. */
  public double rate(int row) {
    if (row < 0) {
      return start.rate();
    }
    return Double.isNaN(sample.counts()[row])
        ? Links.rate(equation.link(), states[row])
        : sample.rate(row);
  }

  /** The mean of what a count lag reads. */
  public double meanInput(int term) {
    return Products.sum(counts[term].values(), 0, states.length) / states.length;
  }

  /** Whether the mean is the state itself. */
  boolean isPlain() {
    return equation.link() != Link.LOG && !sample.hasExposure();
  }

  /** Whether the values before the first row depend on the coefficients. */
  boolean hasMovingStart() {
    return rule == Presample.STATIONARY;
  }

  double startState() {
    return start.state();
  }

  double countWeight(int term) {
    return coefficients[equation.firstCount() + term];
  }

  double meanWeight(int term) {
    return coefficients[equation.firstMean() + term];
  }

  /** The number of mean lags, 0 or 1, that reach only one row back. */
  int adjacentLags() {
    return equation.meanLags().length > 0 && equation.meanLags()[0] == 1 ? 1 : 0;
  }

  /** The weight of the previous row's state. */
  double adjacentWeight() {
    return adjacentLags() == 1 ? meanWeight(0) : 0;
  }

  /** The derivative of a row's mean in its state. */
  double meanSlope(int row) {
    return equation.link() == Link.LOG ? means[row] : sample.exposure(row);
  }

  /** The derivative, in its state, of what a missing row feeds to the count lags. */
  double standInSlope(int row) {
    return equation.link() == Link.LOG ? 1 / (1 + Math.exp(-states[row])) : 1;
  }

  private void feedBack(int from, int to) {
    int[] lags = equation.meanLags();
    int firstFar = adjacentLags();
    double adjacent = adjacentWeight();
    double previous = from == 0 ? start.state() : states[from - 1];
    if (firstFar == lags.length) {
      if (adjacent != 0) {
        Filters.filter(states, from, to, adjacent, previous);
      }
      return;
    }
    int firstWeight = equation.firstMean();
    for (int row = from; row < to; row++) {
      double state = states[row];
      for (int term = firstFar; term < lags.length; term++) {
        state +=
            coefficients[firstWeight + term]
                * (row < lags[term] ? start.state() : states[row - lags[term]]);
      }
      previous = state + adjacent * previous;
      states[row] = previous;
    }
  }

  /** Lets a missing row's mean stand in for its count in the rows that read it. */
  private void standIn(int row) {
    ownInputs[row] = Links.input(equation.link(), Links.rate(equation.link(), states[row]));
    for (int term = 0; term < equation.ownLags(); term++) {
      int reader = row + equation.countLags()[term];
      if (reader < states.length) {
        states[reader] += countWeight(term) * ownInputs[row];
      }
    }
  }

  private boolean toMeans() {
    if (!isPlain()) {
      Link link = equation.link();
      for (int row = 0; row < states.length; row++) {
        means[row] = sample.exposure(row) * Links.rate(link, states[row]);
      }
    }
    for (double mean : means) {
      if (!(mean <= LARGEST_MEAN)) {
        return false;
      }
    }
    return true;
  }
}
