package dev.poarx.io.internal.cell;

import dev.poarx.table.internal.Stamp;

/** A spreadsheet's dates: days from the end of 1899. */
public final class SerialDates {
  /** The first day after the year 9999. */
  public static final int LAST = 2_958_466;

  /** The days from the usual start to that of workbooks that count from 1904. */
  public static final int SHIFT_1904 = 1462;

  private static final int EPOCH = 25_569;

  /** Spreadsheets count a 29 February 1900, which never was. */
  private static final int FALSE_LEAP_DAY = 60;

  /** Times filled in by adding 1/24 again and again drift by a few milliseconds. */
  private static final int DRIFT = 20;

  private SerialDates() {}

  /** Returns milliseconds from 1970 on the same clock. */
  public static long millis(double days) {
    long millis = Math.round((days - EPOCH + (days < FALSE_LEAP_DAY ? 1 : 0)) * Stamp.DAY);
    long second = Math.floorDiv(millis + Stamp.SECOND / 2, Stamp.SECOND) * Stamp.SECOND;
    return Math.abs(millis - second) <= DRIFT ? second : millis;
  }
}
