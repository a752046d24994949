package dev.poarx.io.internal.time;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.CalendarWords;
import dev.poarx.io.internal.cell.Words;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.internal.sheet.Stamps;
import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells what each time column stands for, from its name and its cells. */
final class Parts {
  private static final List<Part> WHOLE_DATES =
      List.of(Part.DATE, Part.SERIAL, Part.SERIAL1904, Part.DIGITS, Part.YEARWEEK);

  private Parts() {}

  static List<Part> of(List<SheetColumn> columns, Settings settings) {
    List<Part> parts = new ArrayList<>();
    for (SheetColumn column : columns) {
      if (settings.timeParts != null && parts.size() < settings.timeParts.size()) {
        parts.add(Part.valueOf(settings.timeParts.get(parts.size())));
      } else if (settings.timePattern != null && parts.isEmpty()) {
        parts.add(Part.DATE);
      } else {
        parts.add(guess(column, parts, columns.size()));
      }
    }
    boolean tooMany = settings.timeParts != null && settings.timeParts.size() > columns.size();
    if (tooMany || !isComplete(parts)) {
      throw unclear(
          "The time columns were taken as "
              + parts.toString().toLowerCase(Locale.ROOT)
              + ", which do not make one time.");
    }
    return List.copyOf(parts);
  }

  private static boolean isComplete(List<Part> parts) {
    int dates = count(parts, WHOLE_DATES);
    int periods = count(parts, List.of(Part.QUARTER, Part.MONTH, Part.WEEK, Part.EPIWEEK));
    int clocks = count(parts, List.of(Part.CLOCK, Part.HOUR, Part.HHMM, Part.FRACTION));
    if (count(parts, List.of(Part.UNIX, Part.UNIXMS, Part.INDEX)) > 0) {
      return parts.size() == 1;
    }
    boolean dated =
        parts.contains(Part.YEAR)
            ? dates == 0 && periods <= 1
            : dates == 1 && periods == 0 && !parts.contains(Part.DAY);
    return dated && clocks <= 1 && Set.copyOf(parts).size() == parts.size();
  }

  private static int count(List<Part> parts, List<Part> kinds) {
    int count = 0;
    for (Part part : parts) {
      count += kinds.contains(part) ? 1 : 0;
    }
    return count;
  }

  private static Part guess(SheetColumn column, List<Part> earlier, int columns) {
    Stamps stamps = column.stamps();
    Range range = Range.of(column.data());
    if (stamps != null && stamps.dates() + stamps.clocks() >= range.count()) {
      return stamps.dates() >= stamps.clocks() ? Part.DATE : Part.CLOCK;
    }
    if (range.count() == 0) {
      return ofWords(column, columns);
    }
    Part alone = alone(column, range);
    if (columns == 1 || (earlier.isEmpty() && alone != Part.INDEX)) {
      return alone;
    }
    Part named = Part.named(column.name());
    if (named != null && named != Part.HOUR) {
      return named;
    }
    if (named != null || count(earlier, WHOLE_DATES) > 0 || earlier.contains(Part.DAY)) {
      return earlier.contains(Part.HOUR) ? Part.MINUTE : withinDay(column, range);
    }
    return withinYear(column, range, earlier);
  }

  private static Part ofWords(SheetColumn column, int columns) {
    Part named = Part.named(column.name());
    if (columns == 1) {
      return Part.DATE;
    }
    if (CalendarWords.month(String.join("", Words.split(column.data().get(0)))) > 0) {
      return Part.MONTH;
    }
    return switch (String.join("", Words.split(column.data().get(0)))) {
      case "q" -> Part.QUARTER;
      case "w", "wk", "week", "kw" -> named == Part.EPIWEEK ? named : Part.WEEK;
      default -> named == null ? Part.DATE : named;
    };
  }

  /** Returns what a column of numbers is if it gives the whole date. */
  static Part alone(SheetColumn column, Range range) {
    Part named = Part.named(column.name());
    if (range.whole() && range.isBetween(1600, 2300)) {
      return named == Part.YEAR || range.isBetween(1900, 2100) ? Part.YEAR : Part.INDEX;
    }
    if (range.isBetween(20_000, 70_000)) {
      return Part.SERIAL;
    }
    if (range.whole() && range.isBetween(190_000, 210_000)) {
      boolean weekly = Names.fold(column.name()).contains("week") || named == Part.WEEK;
      return weekly ? Part.YEARWEEK : Part.DIGITS;
    }
    for (double scale = 1e4; scale <= 1e10; scale *= 100) {
      if (range.whole() && range.isBetween(1900 * scale, 2100 * scale)) {
        return Part.DIGITS;
      }
    }
    if (range.isBetween(3e8, 4e9)) {
      return Part.UNIX;
    }
    return range.isBetween(3e11, 4e12) ? Part.UNIXMS : Part.INDEX;
  }

  private static Part withinDay(SheetColumn column, Range range) {
    if (!range.whole()) {
      return range.largest() <= 1 && Part.named(column.name()) != Part.HOUR
          ? Part.FRACTION
          : Part.HOUR;
    }
    return range.median() >= 100 || (range.largest() >= 100 && range.largest() % 5 == 0)
        ? Part.HHMM
        : Part.HOUR;
  }

  private static Part withinYear(SheetColumn column, Range range, List<Part> earlier) {
    if (earlier.contains(Part.MONTH)) {
      return Part.DAY;
    }
    if (range.whole() && range.isBetween(1600, 2300)) {
      return Part.YEAR;
    }
    if (range.largest() == 12) {
      return Part.MONTH;
    }
    if (range.largest() == 52 || range.largest() == 53) {
      return Part.WEEK;
    }
    throw unclear("Column " + Names.quote(column.name()) + " could be any part of the time.");
  }

  private static InvalidInputException unclear(String cause) {
    return new InvalidInputException(
        cause
            + " Say what each is with --time-format, such as year+month, year+week or date+hour.");
  }
}
