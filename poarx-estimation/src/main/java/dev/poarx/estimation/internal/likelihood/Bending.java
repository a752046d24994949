package dev.poarx.estimation.internal.likelihood;

import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.spec.Link;
import java.util.Arrays;

/**
 * The part of the Hessian that comes from the state's own second derivatives, Σ w(t)·∂²state(t),
 * where w is the log-likelihood's derivative in the state.
 *
 * <p>Running w backwards through the feedback gives each row's total influence λ(t). The sum then
 * needs only products of λ with first derivatives, and no recursion for each pair of coefficients.
 */
final class Bending {
  private final MeanPath path;
  private final Equation equation;
  private final int size;
  private final double[] influence;
  private final double[] block = new double[Slopes.BLOCK];
  private final double[][] baseline;
  private final double[][] weighted;

  /** Σ λ(t + lag)·∂(what the lag reads at t), by the lag's coefficient and then any coefficient. */
  private final double[][] lagged;

  /** The lower triangle of the rest. */
  private final double[][] symmetric;

  private int nextGap;

  Bending(MeanPath path) {
    this.path = path;
    equation = path.equation;
    size = equation.firstMarginal();
    influence = new double[path.sample.rows()];
    baseline = new double[equation.link() == Link.ADDITIVE ? size : 0][Slopes.BLOCK];
    weighted = new double[baseline.length][Slopes.BLOCK];
    lagged = new double[size][size];
    symmetric = new double[size][size];
  }

  /** Starts a pass, given each row's derivative of the log-likelihood in its mean. */
  void begin(double[] byMean) {
    nextGap = 0;
    for (int index = 0; index < size; index++) {
      Arrays.fill(lagged[index], 0);
      Arrays.fill(symmetric[index], 0);
    }
    System.arraycopy(byMean, 0, influence, 0, influence.length);
    for (int row = 0; !path.isPlain() && row < influence.length; row++) {
      influence[row] *= path.meanSlope(row);
    }
    int[] gaps = path.sample.missing();
    int done = influence.length;
    for (int gap = gaps.length - 1; gap >= 0; gap--) {
      runBack(gaps[gap] + 1, done);
      done = gaps[gap] + 1;
      influence[gaps[gap]] += path.standInSlope(gaps[gap]) * standInInfluence(gaps[gap]);
    }
    runBack(0, done);
  }

  /** The influence of the rows that a mean lag feeds from the slopes' block. */
  void laggedInfluence(int term, Slopes slopes, double[] into) {
    int first = Math.min(influence.length, slopes.from() + equation.meanLags()[term]);
    int known = Math.min(slopes.length(), influence.length - first);
    System.arraycopy(influence, first, into, 0, known);
    Arrays.fill(into, known, slopes.length(), 0);
  }

  /** Takes in a block, but for the products with {@link #laggedInfluence}. */
  void add(Slopes slopes) {
    int[] gaps = path.sample.missing();
    for (; nextGap < gaps.length && gaps[nextGap] < slopes.from() + slopes.length(); nextGap++) {
      addGap(gaps[nextGap], slopes.columns(), gaps[nextGap] - slopes.from());
    }
    if (equation.link() == Link.ADDITIVE) {
      for (int row = 0; row < slopes.length(); row++) {
        block[row] = influence[slopes.from() + row] * path.baselines[slopes.from() + row];
      }
      slopes.driveBaseline(baseline);
      for (int index = 0; index < size; index++) {
        path.kernel.multiply(baseline[index], block, slopes.length(), weighted[index]);
      }
      path.kernel.addLower(weighted, size, baseline, size, slopes.length(), symmetric);
    }
  }

  /**
   * Subtracts the whole from the lower triangle of a curvature.
   *
   * @param sums from {@code firstSum} on, each mean lag's products of its influence and the slopes
   */
  void finish(double[][] sums, int firstSum, double[][] curvature) {
    for (int term = 0; term < equation.meanLags().length; term++) {
      System.arraycopy(sums[firstSum + term], 0, lagged[equation.firstMean() + term], 0, size);
    }
    if (path.hasMovingStart()) {
      addStart();
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        curvature[row][column] -=
            symmetric[row][column] + lagged[row][column] + lagged[column][row];
      }
    }
  }

  private void runBack(int from, int to) {
    int[] lags = equation.meanLags();
    int firstFar = path.adjacentLags();
    int firstWeight = equation.firstMean();
    double adjacent = path.adjacentWeight();
    double next = to < influence.length ? influence[to] : 0;
    for (int row = to - 1; lags.length > 0 && row >= from; row--) {
      double own = influence[row];
      for (int term = firstFar; term < lags.length && row + lags[term] < influence.length; term++) {
        own += path.coefficients[firstWeight + term] * influence[row + lags[term]];
      }
      next = own + adjacent * next;
      influence[row] = next;
    }
  }

  private double influenceAt(int row) {
    return row < influence.length ? influence[row] : 0;
  }

  /** The influence of the value that stands in for a missing count. */
  private double standInInfluence(int row) {
    double sum = 0;
    for (int term = 0; term < equation.ownLags(); term++) {
      sum += path.countWeight(term) * influenceAt(row + equation.countLags()[term]);
    }
    return sum;
  }

  private void addGap(int row, double[][] slopes, int inBlock) {
    double slope = path.standInSlope(row);
    for (int term = 0; term < equation.ownLags(); term++) {
      double weight = slope * influenceAt(row + equation.countLags()[term]);
      for (int index = 0; index < size; index++) {
        lagged[equation.firstCount() + term][index] += weight * slopes[index][inBlock];
      }
    }
    // The second derivative of log(1 + exp(state)); under the other links the slope is 1.
    double weight = slope * (1 - slope) * standInInfluence(row);
    for (int index = 0; weight != 0 && index < size; index++) {
      for (int other = 0; other <= index; other++) {
        symmetric[index][other] += weight * slopes[index][inBlock] * slopes[other][inBlock];
      }
    }
  }

  private void addStart() {
    double[] slopes = StationaryStart.slopes(path);
    double total = 0;
    for (int place = equation.firstCount(); place < equation.firstRegressor(); place++) {
      if (equation.isPersistent(place)) {
        int lag = equation.lagAt(place);
        double early = Arrays.stream(influence, 0, Math.min(lag, influence.length)).sum();
        total += path.coefficients[place] * early;
        for (int index = 0; index < size; index++) {
          lagged[place][index] += early * slopes[index];
        }
      }
    }
    StationaryStart.addSecond(path, total, symmetric);
  }
}
