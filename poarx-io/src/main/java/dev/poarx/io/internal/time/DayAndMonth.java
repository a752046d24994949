package dev.poarx.io.internal.time;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.Written;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.option.DateOrder;
import dev.poarx.table.internal.Grid;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.Stamp;
import dev.poarx.table.internal.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Settles dates such as 01/02/03 from the whole column and its spacing. */
final class DayAndMonth {
  /** A reading loses only if its grid has this many times the rows of another's. */
  private static final double MARGIN = 1.5;

  private record Reading(DateOrder order, long[] times, int invalid) {}

  private DayAndMonth() {}

  /** Returns each row's local time, or {@link Stamp#INVALID}. */
  static long[] times(TimeColumns time, Sheet sheet, Settings settings) {
    SheetColumn dates = time.column(Part.DATE);
    int flags = 0;
    for (int row = 0; dates != null && row < sheet.rows(); row++) {
      flags |= Written.flags(dates.stamp(row));
    }
    if (dates == null || (flags & Written.UNORDERED) == 0 || settings.dateOrder != null) {
      DateOrder order = settings.dateOrder == null ? DateOrder.DMY : settings.dateOrder;
      return new Composer(time, order, settings.century).times(sheet.rows());
    }
    List<Reading> readings = mostValid(time, sheet.rows(), flags, settings);
    if (readings.size() > 1) {
      readings = continuing(densest(readings, settings), settings.expected);
    }
    return choose(readings, flags, dates, sheet);
  }

  private static List<Reading> mostValid(TimeColumns time, int rows, int flags, Settings settings) {
    List<Reading> best = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      if (order == DateOrder.YMD && (flags & Written.SHORT_YEAR) == 0) {
        continue;
      }
      long[] times = new Composer(time, order, settings.century).times(rows);
      int invalid = 0;
      for (long each : times) {
        invalid += each == Stamp.INVALID ? 1 : 0;
      }
      if (!best.isEmpty() && invalid < best.get(0).invalid()) {
        best.clear();
      }
      if (best.isEmpty()
          || (invalid == best.get(0).invalid() && !Arrays.equals(times, best.get(0).times()))) {
        best.add(new Reading(order, times, invalid));
      }
    }
    return best;
  }

  private static List<Reading> densest(List<Reading> readings, Settings settings) {
    double[] lengths = new double[readings.size()];
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = gridLength(readings.get(i).times(), settings);
      shortest = Math.min(shortest, lengths[i]);
    }
    List<Reading> densest = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] < MARGIN * shortest) {
        densest.add(readings.get(i));
      }
    }
    return densest;
  }

  private static double gridLength(long[] times, Settings settings) {
    long[] distinct = Steps.distinct(times);
    if (distinct.length == 0) {
      return 1;
    }
    if (settings.eventBin != null) {
      // Events keep to no grid, but their dates lie close together.
      return 1.0 + Math.floorDiv(distinct[distinct.length - 1] - distinct[0], Stamp.DAY);
    }
    Step step = settings.interval != null ? settings.interval : Steps.finest(distinct, true);
    return 1.0 + step.floor(distinct[0], distinct[distinct.length - 1]);
  }

  /** New rows for a model are few, but hold the time that the model expects next. */
  private static List<Reading> continuing(List<Reading> readings, @Nullable Grid expected) {
    if (expected == null) {
      return readings;
    }
    List<Reading> continuing = new ArrayList<>();
    for (Reading reading : readings) {
      long[] distinct = Steps.distinct(reading.times());
      long first = expected.stamp(0).local();
      int found = Arrays.binarySearch(distinct, first);
      boolean runsOn =
          found >= 0
              && (found + 1 == distinct.length || distinct[found + 1] == expected.stamp(1).local());
      if (runsOn) {
        continuing.add(reading);
      }
    }
    return continuing.isEmpty() ? readings : continuing;
  }

  /** Nobody puts the month first with dots, and the year comes first only with dashes. */
  private static long[] choose(List<Reading> readings, int flags, SheetColumn dates, Sheet sheet) {
    Reading first = readings.get(0);
    if (first.order() == DateOrder.DMY && (flags & Written.DOTS) != 0) {
      return first.times();
    }
    for (Reading other : readings.subList(1, readings.size())) {
      if (other.order() == DateOrder.YMD && (flags & Written.DASHES) == 0) {
        continue;
      }
      int row = Math.max(0, Arrays.mismatch(first.times(), other.times()));
      throw new InvalidInputException(
          "Column "
              + Names.quote(dates.name())
              + ", "
              + sheet.lines().locate(row)
              + ": "
              + Names.quote(dates.data().get(row))
              + " is ambiguous, and the other dates do not show where the day and the month stand."
              + " Use --date-order "
              + first.order().name().toLowerCase(Locale.ROOT)
              + " or --date-order "
              + other.order().name().toLowerCase(Locale.ROOT)
              + ".");
    }
    return first.times();
  }
}
