package dev.poarx.forecast.internal.distribution;

import java.util.Arrays;

/** Counts simulated values in bounded memory. The order of additions and merges does not matter. */
public final class Histogram {
  private static final int SPARE = 16;

  private final Bins.Widening bins;
  private long first;
  private int[] frequencies = {};
  private long sum;

  /** A histogram that is finest near zero and near a typical value. */
  public Histogram(double typical) {
    bins = new Bins.Widening(typical < Bins.Widening.SINGLES / 2.0 ? 0 : Math.round(typical));
  }

  /** Counts a value, which is at least 0. */
  public void add(long value) {
    sum += value;
    add(bins.index(value), 1);
  }

  /** Takes in the values of a histogram with the same typical value. */
  public void merge(Histogram other) {
    sum += other.sum;
    for (int place = 0; place < other.frequencies.length; place++) {
      if (other.frequencies[place] > 0) {
        add(other.first + place, other.frequencies[place]);
      }
    }
  }

  /**
   * The distribution of the values, of which there is at least one.
   *
   * @param exactMean the mean if it is known, and otherwise NaN
   */
  public Predictive distribution(double exactMean) {
    int paths = Arrays.stream(frequencies).sum();
    double[] weights = Arrays.stream(frequencies).asDoubleStream().toArray();
    boolean known = !Double.isNaN(exactMean);
    return new Tabulated(
        bins, first, weights, known ? exactMean : (double) sum / paths, known, paths);
  }

  private void add(long index, int times) {
    if (index < first || index >= first + frequencies.length) {
      cover(index);
    }
    frequencies[(int) (index - first)] += times;
  }

  private void cover(long index) {
    if (frequencies.length == 0) {
      first = index;
    }
    int spare = SPARE + frequencies.length / 4;
    int before = index < first ? (int) (first - index) + spare : 0;
    int length = index < first ? before + frequencies.length : (int) (index - first) + spare;
    int[] wider = new int[length];
    System.arraycopy(frequencies, 0, wider, before, frequencies.length);
    frequencies = wider;
    first -= before;
  }
}
