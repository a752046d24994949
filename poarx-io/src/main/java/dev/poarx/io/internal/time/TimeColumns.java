package dev.poarx.io.internal.time;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.Words;
import dev.poarx.io.internal.cell.Written;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.internal.sheet.Stamps;
import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that give the time, and what each stands for. */
public record TimeColumns(List<SheetColumn> columns, List<Part> parts) {
  private static final Set<String> DATE_NAMES =
      Words.of("date dates datetime timestamp datum fecha dteday ds yyyymmdd yearmonth yearweek");
  private static final Set<String> CLOCK_NAMES =
      Words.of("time clock hour hr zeit uhrzeit heure hora ora tijd");
  private static final Set<String> VAGUE_NAMES = Words.of("time day week month year period epoch");

  /**
   * Returns the columns that the user named, or else those that plainly give the time.
   *
   * @param keyed whether several rows share each time by design
   */
  public static @Nullable TimeColumns find(Sheet sheet, Settings settings, boolean keyed) {
    List<SheetColumn> columns = new ArrayList<>();
    for (String name : settings.time == null ? List.<String>of() : settings.time) {
      columns.add(sheet.column(name));
    }
    if (settings.time == null) {
      columns = guess(sheet, keyed);
    }
    if (columns.isEmpty()) {
      boolean wanted =
          settings.eventBin != null
              || settings.interval != null
              || settings.timePattern != null
              || settings.timeParts != null;
      if (wanted) {
        throw new InvalidInputException(
            sheet.lines().source() + " has no column of dates. Name the time with --time.");
      }
      return null;
    }
    return new TimeColumns(columns, Parts.of(columns, settings));
  }

  /** Returns the columns' names as --time takes them. */
  public String name() {
    List<String> names = new ArrayList<>();
    for (SheetColumn column : columns) {
      names.add(column.name());
    }
    return String.join("+", names);
  }

  /** Returns the column that stands for the part, if one does. */
  public @Nullable SheetColumn column(Part part) {
    return parts.contains(part) ? columns.get(parts.indexOf(part)) : null;
  }

  private static List<SheetColumn> guess(Sheet sheet, boolean keyed) {
    List<SheetColumn> dates = new ArrayList<>();
    List<SheetColumn> clocks = new ArrayList<>();
    for (SheetColumn column : sheet.columns()) {
      Stamps stamps = column.stamps();
      if (stamps != null && 2L * (stamps.dates() + stamps.clocks()) >= sheet.rows()) {
        (stamps.dates() >= stamps.clocks() ? dates : clocks).add(column);
      }
    }
    for (int i = 0; dates.isEmpty() && i < sheet.columns().size(); i++) {
      if (holdsNumbersAsDates(sheet.columns().get(i))) {
        dates.add(sheet.columns().get(i));
      }
    }
    if (dates.size() > 1) {
      throw new InvalidInputException(
          "Several columns hold dates: "
              + Names.list(dates.stream().map(SheetColumn::name).toList())
              + ". Choose one with --time, or use --time none.");
    }
    if (dates.isEmpty()) {
      hint(sheet);
    } else if (clocks.size() == 1 && completes(clocks.get(0), dates.get(0), keyed)) {
      dates.add(clocks.get(0));
    }
    return dates;
  }

  /** A column such as "sunrise" is a clock time too, but no part of the row's time. */
  private static boolean completes(SheetColumn clock, SheetColumn date, boolean keyed) {
    boolean repeats = false;
    for (int row = 0; row < date.data().size(); row++) {
      if (Written.clock(date.stamp(row)) != 0) {
        return false;
      }
      repeats |= row > 0 && date.stamp(row) == date.stamp(row - 1);
    }
    return (repeats && !keyed) || Words.hasAny(clock.name(), CLOCK_NAMES);
  }

  private static boolean holdsNumbersAsDates(SheetColumn column) {
    boolean plain = Words.hasAny(column.name(), DATE_NAMES);
    if (!plain && !VAGUE_NAMES.contains(Names.fold(column.name()))) {
      return false;
    }
    Range range = Range.of(column.data());
    Part part = Parts.alone(column, range);
    if (part == Part.YEAR) {
      double span =
          Math.abs(column.data().number(column.data().size() - 1) - column.data().number(0));
      return range.monotone() && span >= column.data().size() - 1 && span > 0;
    }
    return part != Part.INDEX && (plain || range.monotone());
  }

  /** Rows that stay in the file's order may be newest first or have gaps, so the user is told. */
  private static void hint(Sheet sheet) {
    String year = "";
    String within = "";
    for (SheetColumn column : sheet.columns()) {
      Part part = Words.split(column.name()).size() == 1 ? Part.named(column.name()) : null;
      if (part == Part.YEAR) {
        year = column.name();
      } else if (part != null) {
        within += "+" + column.name();
      } else if (DATE_NAMES.contains(Names.fold(column.name())) && column.data().isText(0)) {
        sheet
            .warnings()
            .add(
                "Column "
                    + Names.quote(column.name())
                    + " was not understood as dates, so the rows stay in the file's order. Use"
                    + " --time with --time-format, or --time none.");
      }
    }
    if (!year.isEmpty() && !within.isEmpty()) {
      sheet
          .warnings()
          .add(
              "The rows have no time and stay in the file's order. To sort them and find gaps, use "
                  + Names.quote("--time " + year + within)
                  + ".");
    }
  }
}
