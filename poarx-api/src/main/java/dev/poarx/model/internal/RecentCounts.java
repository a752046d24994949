package dev.poarx.model.internal;

import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The last counts that a model has seen, for drawing a forecast beside them. No result depends on
 * them.
 *
 * @param counts per series, oldest first, with NaN for a missing one; all are equally long
 */
public record RecentCounts(List<double[]> counts) {
  private static final int FEWEST_ROWS = 100;
  private static final int CYCLES = 3;

  /** A week of half hours. */
  private static final int LONGEST_CYCLE = 336;

  /** The counts of a model that has seen no row. */
  public static RecentCounts none(int series) {
    return new RecentCounts(Collections.nCopies(series, new double[0]));
  }

  /** The number of rows that are kept. */
  public int rows() {
    return counts.get(0).length;
  }

  /** The last rows once later ones, by series and row, have followed. */
  public RecentCounts followedBy(double[][] later, ModelSpec spec, Origin origin) {
    int kept = (int) Math.min(capacity(spec, origin), (long) rows() + later[0].length);
    int fresh = Math.min(kept, later[0].length);
    List<double[]> all = new ArrayList<>();
    for (int series = 0; series < later.length; series++) {
      double[] last = new double[kept];
      System.arraycopy(counts.get(series), rows() - (kept - fresh), last, 0, kept - fresh);
      System.arraycopy(later[series], later[series].length - fresh, last, kept - fresh, fresh);
      all.add(last);
    }
    return new RecentCounts(List.copyOf(all));
  }

  /** A few of the longest cycle that the time stamps or the lags suggest. */
  private static int capacity(ModelSpec spec, Origin origin) {
    List<Integer> cycles = new ArrayList<>();
    if (origin.time() != null) {
      cycles.addAll(origin.time().seasonalPeriods());
    }
    for (SeriesSpec series : spec.series()) {
      cycles.addAll(series.observationLags());
    }
    int rows = FEWEST_ROWS;
    for (int cycle : cycles) {
      rows = cycle <= LONGEST_CYCLE ? Math.max(rows, CYCLES * cycle) : rows;
    }
    return rows;
  }
}
