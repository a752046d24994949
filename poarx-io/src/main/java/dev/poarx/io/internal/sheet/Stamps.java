package dev.poarx.io.internal.sheet;

import dev.poarx.io.internal.cell.Written;
import dev.poarx.table.internal.NumberArray;
import dev.poarx.table.internal.Stamp;
import java.util.Arrays;

/** A column's time stamps as they were written, and their offsets from UTC. */
public final class Stamps {
  private long[] stamps = new long[16];
  private final NumberArray offsetMinutes = new NumberArray(0);
  private int dates;
  private int clocks;

  void set(int row, long stamp, int offset) {
    if (row >= stamps.length) {
      stamps = Arrays.copyOf(stamps, row + (row >> 1));
    }
    stamps[row] = stamp;
    if (Written.has(stamp, Written.CLOCK)) {
      clocks++;
    } else {
      dates++;
    }
    if (offset != Stamp.NO_OFFSET) {
      offsetMinutes.padTo(row);
      offsetMinutes.add(offset / 60.0);
    }
  }

  /** Returns {@link Written#NONE} for a row without a stamp. */
  public long get(int row) {
    return row < stamps.length ? stamps[row] : Written.NONE;
  }

  /** Returns seconds, or {@link Stamp#NO_OFFSET}. */
  public int offset(int row) {
    double minutes = row < offsetMinutes.size() ? offsetMinutes.get(row) : Double.NaN;
    return Double.isNaN(minutes) ? Stamp.NO_OFFSET : (int) Math.round(60 * minutes);
  }

  public boolean hasOffsets() {
    return offsetMinutes.size() > 0;
  }

  /** Counts the cells with a date. */
  public int dates() {
    return dates;
  }

  /** Counts the cells with a time of day alone. */
  public int clocks() {
    return clocks;
  }
}
