package dev.poarx.estimation.internal.likelihood;

import dev.poarx.estimation.internal.kernel.Filters;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.spec.Link;
import java.util.Arrays;

/**
 * The derivatives of each row's state in the mean's coefficients, a block of rows at a time so that
 * they stay in cache. They follow the same recursion as the state.
 */
public final class Slopes {
  /** The rows in a block. It is a whole number of vectors. */
  public static final int BLOCK = 256;

  private final MeanPath path;
  private final Equation equation;
  private final int size;
  private final double[][] columns;
  private final double[] previous;

  /** What earlier rows have already fed to the rows from the block's first on. */
  private final double[][] fed;

  private final int reach;
  private int from;
  private int length;
  private int nextGap;
  private Past pastStates;

  /** Slopes along a path. */
  public Slopes(MeanPath path) {
    this.path = path;
    equation = path.equation;
    size = equation.firstMarginal();
    columns = new double[(size + Filters.GROUP - 1) / Filters.GROUP * Filters.GROUP][BLOCK];
    previous = new double[columns.length];
    pastStates = new Past(path.states, 0);
    boolean ownCountsMove = path.sample.missing().length > 0 || path.hasMovingStart();
    int countReach =
        ownCountsMove && equation.ownLags() > 0 ? equation.countLags()[equation.ownLags() - 1] : 0;
    reach =
        Math.min(
            path.sample.rows(),
            Math.max(countReach, equation.longestMeanLag() > 1 ? equation.longestMeanLag() : 0));
    fed = new double[size][reach == 0 ? 0 : BLOCK + reach];
  }

  /** Goes back to before the first block, at the path's current coefficients. */
  public void rewind() {
    from = 0;
    length = 0;
    nextGap = 0;
    pastStates = new Past(path.states, path.startState());
    Arrays.fill(previous, 0);
    for (double[] column : fed) {
      Arrays.fill(column, 0);
    }
    if (path.hasMovingStart()) {
      System.arraycopy(StationaryStart.slopes(path), 0, previous, 0, size);
      for (int term = path.adjacentLags(); term < equation.meanLags().length; term++) {
        feedStart(path.meanWeight(term), equation.meanLags()[term]);
      }
      for (int term = 0; term < equation.ownLags(); term++) {
        feedStart(path.countWeight(term), equation.countLags()[term]);
      }
    }
  }

  /** Computes the next block. Returns false after the last. */
  public boolean next() {
    from += length;
    length = Math.min(BLOCK, path.sample.rows() - from);
    if (length == 0) {
      return false;
    }
    drive();
    int span = span();
    int[] gaps = path.sample.missing();
    for (int begin = 0, end; begin < length; begin = end) {
      int gap = nextGap < gaps.length ? gaps[nextGap] - from : Integer.MAX_VALUE - 1;
      end = Math.min(Math.min(length, begin + span), gap + 1);
      run(begin, end);
      if (end == gap + 1) {
        nextGap++;
        for (int term = 0; term < equation.ownLags(); term++) {
          feed(
              gap,
              end,
              path.countWeight(term) * path.standInSlope(from + gap),
              equation.countLags()[term]);
        }
      }
    }
    for (int index = 0; index < size; index++) {
      if (reach > 0) {
        System.arraycopy(fed[index], BLOCK, fed[index], 0, reach);
        Arrays.fill(fed[index], reach, BLOCK + reach, 0);
      }
      // The slope of a rare event decays into subnormal numbers, which some processors crawl on.
      previous[index] = Math.abs(previous[index]) < 1e-150 ? 0 : previous[index];
    }
    return true;
  }

  /** The block's first row. */
  public int from() {
    return from;
  }

  /** The number of rows in the block. */
  public int length() {
    return length;
  }

  /** The block's slopes, by coefficient and then row; columns past the coefficients are zero. */
  public double[][] columns() {
    return columns;
  }

  /** Writes the derivatives of the baseline, in the intercept and the regressors' coefficients. */
  void driveBaseline(double[][] into) {
    if (equation.spec().hasIntercept()) {
      Arrays.fill(into[0], 0, length, 1);
    }
    for (int index = 0; index < path.regressors.length; index++) {
      System.arraycopy(
          path.regressors[index], from, into[equation.firstRegressor() + index], 0, length);
    }
  }

  /** Writes what each coefficient multiplies on each row. */
  private void drive() {
    driveBaseline(columns);
    for (int index = 0; equation.link() == Link.ADDITIVE && index < size; index++) {
      for (int row = 0;
          (index < equation.firstCount() || index >= equation.firstRegressor()) && row < length;
          row++) {
        columns[index][row] *= path.baselines[from + row];
      }
    }
    for (int term = 0; term < path.counts.length; term++) {
      path.counts[term].copyTo(
          columns[equation.firstCount() + term], from, length, equation.countLags()[term]);
    }
    for (int term = 0; term < equation.meanLags().length; term++) {
      pastStates.copyTo(
          columns[equation.firstMean() + term], from, length, equation.meanLags()[term]);
    }
  }

  /** The most rows in which nothing but the previous row feeds back. */
  private int span() {
    for (int term = path.adjacentLags(); term < equation.meanLags().length; term++) {
      if (path.meanWeight(term) != 0) {
        return equation.meanLags()[term];
      }
    }
    return BLOCK;
  }

  private void run(int begin, int end) {
    for (int index = 0; reach > 0 && index < size; index++) {
      path.kernel.addScaled(columns[index], begin, end, 1, fed[index], 0);
    }
    for (int first = 0; path.adjacentLags() > 0 && first < size; first += Filters.GROUP) {
      Filters.filterGroup(columns, first, begin, end, path.adjacentWeight(), previous);
    }
    for (int term = path.adjacentLags(); term < equation.meanLags().length; term++) {
      feed(begin, end, path.meanWeight(term), equation.meanLags()[term]);
    }
  }

  private void feed(int begin, int end, double weight, int lag) {
    for (int index = 0; weight != 0 && lag <= reach && index < size; index++) {
      path.kernel.addScaled(fed[index], begin + lag, end + lag, weight, columns[index], lag);
    }
  }

  private void feedStart(double weight, int lag) {
    for (int index = 0; index < size; index++) {
      for (int row = 0; row < Math.min(lag, reach); row++) {
        fed[index][row] += weight * previous[index];
      }
    }
  }
}
