package dev.poarx.estimation.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The counts of one series, and which of them the likelihood scores. */
public final class Sample {
  private final double[] counts;
  private final double @Nullable [] exposures;
  private final int firstScored;
  private final int[] missing;
  private final double[] scoredCounts;
  private final double meanRate;

  /**
   * Counts by row, NaN where missing, of which those before {@code firstScored} are only history.
   */
  public Sample(double[] counts, double @Nullable [] exposures, int firstScored) {
    this.counts = counts;
    this.exposures = exposures;
    this.firstScored = Math.min(firstScored, counts.length);
    IntStream.Builder gaps = IntStream.builder();
    double sum = 0;
    for (int row = 0; row < counts.length; row++) {
      if (Double.isNaN(counts[row])) {
        gaps.add(row);
      } else {
        sum += rate(row);
      }
    }
    missing = gaps.build().toArray();
    meanRate = sum / (counts.length - missing.length);
    scoredCounts =
        missing.length == 0 && firstScored == 0
            ? counts
            : Arrays.stream(counts, this.firstScored, counts.length)
                .filter(count -> !Double.isNaN(count))
                .toArray();
  }

  /** The number of rows. */
  public int rows() {
    return counts.length;
  }

  /** The counts by row. The array is shared. */
  public double[] counts() {
    return counts;
  }

  /** The rows without a count, ascending. The array is shared. */
  public int[] missing() {
    return missing;
  }

  /** The counts of the scored rows alone. The array is shared. */
  public double[] scoredCounts() {
    return scoredCounts;
  }

  /** The mean count per unit of exposure. */
  public double meanRate() {
    return meanRate;
  }

  /** Whether a row adds to the likelihood. */
  public boolean isScored(int row) {
    return row >= firstScored && !Double.isNaN(counts[row]);
  }

  /** Whether every row adds to the likelihood. */
  public boolean isComplete() {
    return scoredCounts.length == counts.length;
  }

  /** Whether no scored count is positive. */
  public boolean isAllZero() {
    for (double count : scoredCounts) {
      if (count > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the series has exposures. */
  public boolean hasExposure() {
    return exposures != null;
  }

  /** A row's exposure, which is 1 if the series has none. */
  public double exposure(int row) {
    return exposures == null ? 1 : exposures[row];
  }

  /** A row's count per unit of exposure. */
  public double rate(int row) {
    return exposures == null ? counts[row] : counts[row] / exposures[row];
  }

  /** Copies the scored rows' values to the front of another array. */
  void gather(double[] byRow, double[] scored) {
    for (int row = firstScored, place = 0; row < counts.length; row++) {
      if (isScored(row)) {
        scored[place++] = byRow[row];
      }
    }
  }

  /** Undoes {@link #gather}, with zero for the other rows. */
  void scatter(double[] scored, double[] byRow) {
    for (int row = 0, place = 0; row < counts.length; row++) {
      byRow[row] = isScored(row) ? scored[place++] : 0;
    }
  }
}
