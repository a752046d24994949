package dev.poarx.table.internal;

import dev.poarx.error.InvalidInputException;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Regular times. With a zone they are instants, which keep their spacing when the clocks change;
 * without one they are readings of a local clock.
 *
 * @param origin the time of row 0, in milliseconds from 1970
 */
public record Grid(long origin, Step step, @Nullable Zone zone) {
  /** What {@link #rowOf} returns for a time between rows. */
  public static final long OFF_GRID = Long.MIN_VALUE;

  public long time(long row) {
    try {
      return step.advance(origin, row);
    } catch (ArithmeticException | DateTimeException e) {
      throw new InvalidInputException("Row " + row + " lies beyond the calendar.", e);
    }
  }

  public Stamp stamp(long row) {
    return zone == null ? new Stamp(time(row), Stamp.NO_OFFSET) : zone.stamp(time(row));
  }

  /** Returns the row's time in ISO 8601, as a date alone if all rows start at midnight. */
  public String text(long row) {
    boolean dates = isDaily() && origin % Stamp.DAY == 0;
    return dates ? Stamp.date(time(row)).toString() : stamp(row).toString();
  }

  /** Tells whether rows lie whole local days apart. */
  public boolean isDaily() {
    return zone == null && !(step instanceof Step.Fixed fixed && fixed.millis() % Stamp.DAY != 0);
  }

  /** Returns the stamp's row. Where only one side has an offset, local times are compared. */
  public long rowOf(Stamp stamp) {
    long time = stamp.local();
    if (zone != null) {
      time = stamp.hasOffset() ? stamp.instant() : zone.instant(time, false);
    } else if (isDaily() && time % Stamp.DAY == 0) {
      time += Math.floorMod(origin, Stamp.DAY);
    }
    if (time == Stamp.INVALID) {
      return OFF_GRID;
    }
    long row = step.floor(origin, time);
    return time(row) == time ? row : OFF_GRID;
  }

  public Grid shifted(long rows) {
    return new Grid(time(rows), step, zone);
  }

  /** Reads what {@link #toString} writes. */
  public static Grid parse(String text) {
    try {
      return parse(List.of(text.split(" ")));
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException
        | DateTimeException e) {
      throw new InvalidInputException(
          Names.quote(text) + " is no time index such as '2024-01-01 every 7 days'.", e);
    }
  }

  private static Grid parse(List<String> words) {
    Stamp start = Stamp.parseIso(words.get(0));
    int count = words.size();
    if (start == null || !words.get(1).equals("every") || (count != 4 && count != 6)) {
      throw new IllegalArgumentException("no start and step");
    }
    String clause = count == 4 ? "" : words.get(4);
    Step step = parseStep(words, clause.equals("on") ? words.get(5) : "");
    Zone zone = clause.equals("in") ? Zone.parse(words.get(5)) : null;
    boolean startFits =
        step instanceof Step.Weekdays days
            ? days.includes(start.local())
            : step.advance(start.local(), 0) == start.local();
    if (!startFits || start.hasOffset() != (zone != null)) {
      throw new IllegalArgumentException("the start does not suit the step");
    }
    return new Grid(start.instant(), step, zone);
  }

  private static Step parseStep(List<String> words, String days) {
    long count = Long.parseLong(words.get(2));
    String plural = words.get(3);
    String unit = plural.endsWith("s") ? plural.substring(0, plural.length() - 1) : plural;
    if (count < 1) {
      throw new IllegalArgumentException("the step is not positive");
    }
    if (unit.equals("month")) {
      return new Step.Months(Math.toIntExact(count), Integer.parseInt(days));
    }
    if (days.isEmpty()) {
      long length = Step.Fixed.LENGTHS.get(Step.Fixed.UNITS.indexOf(unit));
      return new Step.Fixed(Math.multiplyExact(count, length));
    }
    int mask = 0;
    for (String day : days.split(",", -1)) {
      mask |= 1 << Step.Weekdays.NAMES.indexOf(day);
    }
    if (mask < 0 || count != 1 || !unit.equals("day")) {
      throw new IllegalArgumentException("no days of the week");
    }
    return new Step.Weekdays(mask);
  }

  @Override
  public String toString() {
    String text = String.join(" ", text(0), "every", step.words());
    return zone == null ? text : String.join(" ", text, "in", zone.toString());
  }
}
