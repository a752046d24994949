package dev.poarx.forecast.internal.selection.columns;

import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Recognises columns that only repeat a part of the date or the time. */
final class CalendarParts {
  private static final List<TemporalField> FIELDS =
      List.of(
          ChronoField.YEAR,
          IsoFields.QUARTER_OF_YEAR,
          ChronoField.MONTH_OF_YEAR,
          IsoFields.WEEK_OF_WEEK_BASED_YEAR,
          ChronoField.DAY_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.DAY_OF_WEEK,
          ChronoField.HOUR_OF_DAY,
          ChronoField.MINUTE_OF_HOUR);

  private CalendarParts() {}

  /** Whether the column cycles as a calendar does, or matches a field of the time one to one. */
  static boolean holds(Profile profile, Table table) {
    return profile.isCyclic()
        || table.time().stream()
            .anyMatch(time -> FIELDS.stream().anyMatch(field -> matches(profile, time, field)));
  }

  private static boolean matches(Profile profile, TimeIndex time, TemporalField field) {
    Map<Long, Double> byField = new HashMap<>();
    double[] values = profile.values();
    for (int row = 0; row < values.length; row++) {
      double value = values[row];
      if (!Double.isNaN(value)
          && byField.computeIfAbsent(time.dateTime(row).getLong(field), key -> value) != value) {
        return false;
      }
    }
    // Where the field seldom repeats, any column matches it; but not at a constant distance.
    boolean shifted =
        byField.entrySet().stream().map(one -> one.getValue() - one.getKey()).distinct().count()
            == 1;
    return byField.size() > 1
        && byField.size() == profile.distinct().length
        && (shifted || 2 * byField.size() <= profile.observed());
  }
}
