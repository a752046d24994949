package dev.poarx.io.internal.time;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.Written;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.internal.sheet.Stamps;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.Stamp;
import dev.poarx.table.internal.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local time of each row of a sheet. A row that has none is refused only when asked for. */
public final class RowTimes {
  private final Sheet sheet;
  private final TimeColumns columns;
  private final long[] locals;
  private final @Nullable Stamps offsets;
  private final boolean utc;

  /** Reads the times from their columns. */
  public RowTimes(Sheet sheet, TimeColumns columns, Settings settings) {
    this.sheet = sheet;
    this.columns = columns;
    Stamps withOffsets = null;
    for (SheetColumn column : columns.columns()) {
      String refusal = column.data().refusal();
      if (refusal != null && column.stamps() == null) {
        throw new InvalidInputException(refusal);
      }
      Stamps stamps = column.stamps();
      withOffsets = stamps != null && stamps.hasOffsets() ? stamps : withOffsets;
    }
    this.offsets = withOffsets;
    this.utc = columns.parts().contains(Part.UNIX) || columns.parts().contains(Part.UNIXMS);
    if (settings.timePattern == null) {
      refuseDaysTakenForYears();
    }
    this.locals = DayAndMonth.times(columns, sheet, settings);
  }

  public TimeColumns columns() {
    return columns;
  }

  /** Tells whether the times are mere numbers. */
  public boolean isIndex() {
    return columns.parts().contains(Part.INDEX);
  }

  /** Returns the row's local time, and refuses a row that has none. */
  long local(int row) {
    if (locals[row] == Stamp.INVALID) {
      throw refuse(row, whyNoTime(row));
    }
    return locals[row];
  }

  boolean hasOffsets() {
    return utc || offsets != null;
  }

  /** Returns seconds, or {@link Stamp#NO_OFFSET}. */
  int offset(int row) {
    if (offsets == null) {
      return utc ? 0 : Stamp.NO_OFFSET;
    }
    return offsets.offset(row);
  }

  /** Returns the step that the way of writing implies, as "2024-03" implies months. */
  @Nullable Step unit(int row) {
    List<Part> parts = columns.parts();
    long stamp = columns.columns().get(0).stamp(row);
    if (parts.contains(Part.DAY) || parts.contains(Part.HOUR) || parts.contains(Part.CLOCK)) {
      return null;
    }
    if (Written.has(stamp, Written.WEEK)
        || !Collections.disjoint(parts, List.of(Part.WEEK, Part.EPIWEEK, Part.YEARWEEK))) {
      return new Step.Fixed(Stamp.WEEK);
    }
    if (Written.has(stamp, Written.QUARTER) || parts.contains(Part.QUARTER)) {
      return new Step.Months(3, 1);
    }
    if (Written.has(stamp, Written.MONTH) || parts.contains(Part.MONTH)) {
      return new Step.Months(1, 1);
    }
    return parts.contains(Part.YEAR) ? new Step.Months(12, 1) : null;
  }

  /** Returns the refusal of a row's time, for the given reason. */
  public InvalidInputException refuse(int row, String reason) {
    List<String> cells = new ArrayList<>();
    for (SheetColumn column : columns.columns()) {
      cells.add(column.data().get(row));
    }
    return new InvalidInputException(
        "Column "
            + Names.quote(columns.name())
            + ", "
            + sheet.lines().locate(row)
            + ": "
            + Names.quote(String.join(" ", cells))
            + " "
            + reason);
  }

  private String whyNoTime(int row) {
    String foot =
        sheet.rows() - row > 20 || row == 0
            ? ""
            : " If the table ends above it, use --footer " + (sheet.rows() - row) + ".";
    if (columns.columns().get(0).data().isMissing(row)) {
      return "is blank, and every row needs its time." + foot;
    }
    if (columns.parts().contains(Part.WEEK)) {
      return "is no ISO week. For weeks that start on Sunday, as in health reports, use"
          + " --time-format year+epiweek."
          + foot;
    }
    return "is no valid time like the others in its column. Correct it, or set --date-order or"
        + " --time-format."
        + foot;
  }

  /** "Jan-24" is a month to a spreadsheet, but a run of Jan-24, Jan-25, Jan-26 is days. */
  private void refuseDaysTakenForYears() {
    SheetColumn dates = columns.columns().get(0);
    int runs = 0;
    for (int row = 1; row < sheet.rows(); row++) {
      long stamp = dates.stamp(row);
      long before = dates.stamp(row - 1);
      if (!Written.has(stamp, Written.MONTH) || !Written.has(stamp, Written.SHORT_YEAR)) {
        return;
      }
      if (stamp != before) {
        runs += Written.first(stamp) == Written.first(before) ? 1 : -1;
      }
    }
    if (runs > 0) {
      throw new InvalidInputException(
          "Column "
              + Names.quote(dates.name())
              + " seems to give a month and a day without a year. Add the year, use --time none,"
              + " or give a pattern such as --time-format MMM-yy if the numbers are years.");
    }
  }
}
