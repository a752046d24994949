package dev.poarx.io.internal.cell;

import dev.poarx.error.InvalidInputException;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.Stamp;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** Reads time stamps by a pattern that the user gave, for forms that are not recognised. */
public final class PatternParser {
  private final DateTimeFormatter formatter;
  private final int flags;
  private int offset;

  /** Takes a {@link DateTimeFormatter} pattern; names are English. */
  public PatternParser(String pattern) {
    String letters = pattern.replaceAll("'[^']*'", "");
    boolean shortYear = letters.replaceAll("[^yu]", "").length() == 2;
    boolean monthly = letters.replaceAll("[^dD]", "").isEmpty();
    flags = (shortYear ? Written.SHORT_YEAR : 0) | (monthly ? Written.MONTH : 0);
    try {
      DateTimeFormatterBuilder builder =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(pattern)
              .parseDefaulting(ChronoField.ERA, 1);
      if (monthly) {
        builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
        builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
      }
      formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--time-format " + Names.quote(pattern) + " is no pattern such as dd.MM.yyyy HH:mm.", e);
    }
  }

  /** Returns the offset of the stamp last read, in seconds, or {@link Stamp#NO_OFFSET}. */
  public int offset() {
    return offset;
  }

  /** Returns the stamp as {@link Written} packs it, or {@link Written#NONE}. */
  public long parse(String text) {
    try {
      TemporalAccessor parsed = formatter.parse(text);
      boolean zoned = parsed.isSupported(ChronoField.OFFSET_SECONDS);
      offset = zoned ? parsed.get(ChronoField.OFFSET_SECONDS) : Stamp.NO_OFFSET;
      boolean timed =
          parsed.isSupported(ChronoField.MILLI_OF_DAY)
              || parsed.isSupported(ChronoField.HOUR_OF_AMPM);
      // Without am or pm an hour of the half day is no time, and asking for it refuses the cell.
      long clock = timed ? parsed.getLong(ChronoField.MILLI_OF_DAY) : 0;
      LocalDate date = LocalDate.from(parsed);
      int year = date.getYear() % ((flags & Written.SHORT_YEAR) == 0 ? 10_000 : 100);
      return date.getYear() > 9999
          ? Written.NONE
          : Written.of(flags, year, date.getMonthValue(), date.getDayOfMonth(), clock);
    } catch (DateTimeException e) {
      return Written.NONE;
    }
  }
}
