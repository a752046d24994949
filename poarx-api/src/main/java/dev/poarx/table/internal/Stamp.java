package dev.poarx.table.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A reading of a clock.
 *
 * @param local milliseconds from 1970-01-01T00:00 on that clock
 * @param offset seconds by which the clock is ahead of UTC, or {@link #NO_OFFSET}
 */
public record Stamp(long local, int offset) {
  public static final int NO_OFFSET = Integer.MIN_VALUE;
  public static final long SECOND = 1000;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;
  public static final long WEEK = 7 * DAY;

  /** What {@link #midnight} returns for a date that does not exist. */
  public static final long INVALID = Long.MIN_VALUE;

  public boolean hasOffset() {
    return offset != NO_OFFSET;
  }

  /** Milliseconds from 1970 in UTC; a stamp without an offset counts as UTC. */
  public long instant() {
    return hasOffset() ? local - offset * SECOND : local;
  }

  public static long millis(LocalDateTime time) {
    return time.toLocalDate().toEpochDay() * DAY + time.toLocalTime().toNanoOfDay() / 1_000_000;
  }

  public static LocalDate date(long millis) {
    return LocalDate.ofEpochDay(Math.floorDiv(millis, DAY));
  }

  public static LocalDateTime dateTime(long millis) {
    return date(millis).atTime(LocalTime.ofNanoOfDay(Math.floorMod(millis, DAY) * 1_000_000));
  }

  /** Returns the start of the date, or {@link #INVALID}. */
  public static long midnight(int year, int month, int day) {
    if (year < 0 || year > 9999 || month < 1 || month > 12 || day < 1) {
      return INVALID;
    }
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if (day > Month.of(month).length(leap)) {
      return INVALID;
    }
    return LocalDate.of(year, month, day).toEpochDay() * DAY;
  }

  /** Monday is 0. */
  public static int weekday(long millis) {
    return Math.floorMod(Math.floorDiv(millis, DAY) + 3, 7);
  }

  /** Months from the start of the year 0. */
  public static long month(long millis) {
    LocalDate date = date(millis);
    return date.getYear() * 12L + date.getMonthValue() - 1;
  }

  /**
   * Reads {@code 2024-01-31}, optionally with a clock time and an offset; returns null for anything
   * else. The JDK's formatters take longer to load than a small fit takes to run.
   */
  public static @Nullable Stamp parseIso(String text) {
    if (text.length() < 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return null;
    }
    long date = midnight(digits(text, 0, 4), digits(text, 5, 2), digits(text, 8, 2));
    if (date == INVALID) {
      return null;
    }
    if (text.length() == 10) {
      return new Stamp(date, NO_OFFSET);
    }
    return text.charAt(10) == 'T' || text.charAt(10) == ' ' ? parseClock(text, date) : null;
  }

  private static @Nullable Stamp parseClock(String text, long date) {
    int hour = digits(text, 11, 2);
    int minute = sixtieths(text, 13);
    if (hour < 0 || hour > 23 || minute < 0) {
      return null;
    }
    long local = date + hour * HOUR + minute * MINUTE;
    int position = 16;
    int second = sixtieths(text, position);
    if (second >= 0) {
      local += second * SECOND;
      position += 3;
      if (text.startsWith(".", position)) {
        for (long weight = 100; digits(text, ++position, 1) >= 0; weight /= 10) {
          local += weight * digits(text, position, 1);
        }
      }
    }
    return position == text.length() ? new Stamp(local, NO_OFFSET) : zoned(text, position, local);
  }

  private static @Nullable Stamp zoned(String text, int position, long local) {
    char sign = text.charAt(position);
    if (sign == 'Z' && position + 1 == text.length()) {
      return new Stamp(local, 0);
    }
    int hours = digits(text, position + 1, 2);
    int minutes = sixtieths(text, position + 3);
    boolean signed = sign == '+' || sign == '-';
    if (!signed || position + 6 != text.length() || hours < 0 || hours > 17 || minutes < 0) {
      return null;
    }
    return new Stamp(local, (sign == '-' ? -60 : 60) * (hours * 60 + minutes));
  }

  /** Reads a colon and two digits below 60, or returns -1. */
  private static int sixtieths(String text, int position) {
    int value = digits(text, position + 1, 2);
    return value >= 0 && value < 60 && text.charAt(position) == ':' ? value : -1;
  }

  private static int digits(String text, int from, int count) {
    if (from + count > text.length()) {
      return -1;
    }
    int value = 0;
    for (int i = from; i < from + count; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** ISO 8601, with the clock time. */
  @Override
  public String toString() {
    String text = dateTime(local).toString();
    return hasOffset() ? text.concat(ZoneOffset.ofTotalSeconds(offset).getId()) : text;
  }
}
