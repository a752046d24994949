package dev.poarx.forecast.internal.selection;

import dev.poarx.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows that a search reads, and how it cuts them into earlier and later ones.
 *
 * @param counts by series and row
 * @param origins the first row of each run of later rows, ascending; a run ends at the next
 */
record Study(Table table, List<String> series, double[][] counts, int[] origins) {
  private static final int MOST_COUNTS = 40_000;
  private static final int MOST_PER_SERIES = 20_000;
  private static final int LEAST_PER_SERIES = 2_000;
  private static final int[] ORIGIN_PERCENTS = {70, 80, 90};

  /** The whole table, or the last rows of a very long one. */
  static Study of(Table whole, List<String> series) {
    int wanted = Math.max(LEAST_PER_SERIES, Math.min(MOST_PER_SERIES, MOST_COUNTS / series.size()));
    int first = whole.rows();
    for (String name : series) {
      int[] rows = observed(whole.column(name).counts());
      first = Math.min(first, rows.length > wanted ? rows[rows.length - wanted] : 0);
    }
    Table table = whole.slice(first, whole.rows());
    double[][] counts =
        series.stream().map(name -> table.column(name).counts()).toArray(double[][]::new);
    // The series that starts last sets the origins, so that every series has counts before them.
    int[] origins = new int[ORIGIN_PERCENTS.length];
    for (double[] one : counts) {
      int[] rows = observed(one);
      Arrays.setAll(
          origins,
          run ->
              Math.max(
                  origins[run], rows[(int) ((long) rows.length * ORIGIN_PERCENTS[run] / 100)]));
    }
    return new Study(table, series, counts, Arrays.stream(origins).distinct().toArray());
  }

  /** The rows that have a count. */
  static int[] observed(double[] counts) {
    return IntStream.range(0, counts.length).filter(row -> !Double.isNaN(counts[row])).toArray();
  }

  int rows() {
    return table.rows();
  }

  /** The number of rows before the first that is judged. */
  int early() {
    return origins[0];
  }

  /** The row after a run's last. */
  int end(int run) {
    return run + 1 < origins.length ? origins[run + 1] : rows();
  }
}
