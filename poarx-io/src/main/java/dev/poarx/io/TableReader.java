package dev.poarx.io;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.assembly.Assembler;
import dev.poarx.io.internal.assembly.Fills;
import dev.poarx.io.internal.assembly.Reading;
import dev.poarx.io.internal.assembly.SheetGroups;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.time.Intervals;
import dev.poarx.io.internal.time.Part;
import dev.poarx.io.option.DateOrder;
import dev.poarx.io.option.Duplicates;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import dev.poarx.table.TimeIndex;
import dev.poarx.table.internal.Grid;
import dev.poarx.table.internal.Names;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads tables as people save them: CSV, TSV and xlsx, plain or packed with gzip.
 *
 * <p>The reader detects the encoding, the separator, the decimal mark, the header, the foot and the
 * time, sorts the rows and gives absent times their rows. Each {@code with} method overrides one
 * guess, and is documented with the command line's option, which messages name. What is truly
 * ambiguous is refused with {@link InvalidInputException}; a faulty cell is refused only when its
 * column is used. Readers are immutable and safe to share between threads.
 */
public final class TableReader {
  private final Settings settings;

  private TableReader(Settings settings) {
    this.settings = settings;
  }

  /** Returns a reader that detects everything. */
  public static TableReader create() {
    return new TableReader(new Settings());
  }

  /** Reads a file. */
  public Table read(Path file) {
    try {
      return table(new Reading(settings, file.toString(), null).of(file));
    } catch (OutOfMemoryError e) {
      throw Reading.tooBig(file.toString(), e);
    }
  }

  /** Reads a stream to its end and leaves it open; messages call it by the name. */
  public Table read(InputStream input, String name) {
    try {
      return table(new Reading(settings, name, null).of(input));
    } catch (OutOfMemoryError e) {
      throw Reading.tooBig(name, e);
    }
  }

  /**
   * Reads rows held in memory, in any order if they have times. A cell is null, a number, a
   * boolean, a date or time of {@code java.time} or {@code java.sql}, or text as in a file.
   */
  public Table read(List<String> header, Iterable<? extends List<?>> rows, String name) {
    return table(new Reading(settings, name, null).of(header, rows));
  }

  /** Reads a table for each value in the key column. A group's faulty rows fail only that group. */
  public TableGroups readGroups(Path file, String keyColumn) {
    try {
      return groups(new Reading(settings, file.toString(), keyColumn).of(file), keyColumn);
    } catch (OutOfMemoryError e) {
      throw Reading.tooBig(file.toString(), e);
    }
  }

  /** Reads groups from a stream, and leaves it open; messages call it by the name. */
  public TableGroups readGroups(InputStream input, String name, String keyColumn) {
    try {
      return groups(new Reading(settings, name, keyColumn).of(input), keyColumn);
    } catch (OutOfMemoryError e) {
      throw Reading.tooBig(name, e);
    }
  }

  /** Sets a text file's encoding: {@code --encoding}. */
  public TableReader withEncoding(Charset encoding) {
    return with(next -> next.encoding = encoding);
  }

  /** Sets the separator, a space standing for any run of spaces: {@code --separator}. */
  public TableReader withSeparator(char separator) {
    require(
        "\"\r\n".indexOf(separator) < 0 && separator < '\ud800',
        "--separator cannot be a quotation mark or a line break.");
    return with(next -> next.separator = separator);
  }

  /** Sets whether quotation marks enclose cells or are plain text: {@code --no-quotes}. */
  public TableReader withQuotes(boolean enclosing) {
    return with(next -> next.quotes = enclosing);
  }

  /** Sets the decimal mark, a point or a comma: {@code --decimal}. */
  public TableReader withDecimal(char mark) {
    require(mark == '.' || mark == ',', "--decimal must be a point or a comma.");
    return with(next -> next.decimal = mark);
  }

  /** Picks a workbook's sheet by its name or its number from 1: {@code --sheet}. */
  public TableReader withSheet(String sheet) {
    return with(next -> next.sheet = sheet);
  }

  /** Sets the number of lines above the header: {@code --skip}. */
  public TableReader withSkip(int lines) {
    require(lines >= 0, "--skip cannot be negative.");
    return with(next -> next.skip = lines);
  }

  /** Sets the number of rows at the foot that are no observations: {@code --footer}. */
  public TableReader withFooter(int rows) {
    require(rows >= 0, "--footer cannot be negative.");
    return with(next -> next.footer = rows);
  }

  /** Names the columns of a file that has no header: {@code --columns}. */
  public TableReader withColumns(String... names) {
    require(names.length > 0, "--columns needs at least one name.");
    return with(next -> next.columns = Stream.of(names).map(Names::tidy).toList());
  }

  /** Sets whether a blank row is a missing observation or nothing: {@code --blank-rows}. */
  public TableReader withBlankRowsAsMissing(boolean missing) {
    return with(next -> next.keepBlankRows = missing);
  }

  /** Sets whether cells beyond the header are ignored: {@code --ignore-extra-cells}. */
  public TableReader withExtraCellsIgnored(boolean ignored) {
    return with(next -> next.ignoreExtraCells = ignored);
  }

  /** Sets further marks of a missing value, such as -999: {@code --missing}. */
  public TableReader withMissing(String... marks) {
    return with(next -> next.missing = Stream.of(marks).map(String::strip).toList());
  }

  /** Names columns whose cells are labels, even "007" and "NA": {@code --text}. */
  public TableReader withText(String... columns) {
    return with(next -> next.labels = List.of(columns));
  }

  /** Names the columns that give the time; with none, rows keep their order: {@code --time}. */
  public TableReader withTime(String... columns) {
    return with(next -> next.time = List.of(columns));
  }

  /**
   * Says how the time is written: {@code --time-format}. The format is a pattern of {@link
   * java.time.format.DateTimeFormatter}, or a word for each time column, joined by plus signs:
   * date, clock, year, quarter, month, week, epiweek, day, hour, minute, second, hhmm, fraction,
   * serial, serial1904, unix, unixms, digits, yearweek or index.
   */
  public TableReader withTimeFormat(String format) {
    return with(
        next -> {
          next.timeParts = Part.inFormat(format);
          next.timePattern = next.timeParts == null ? format : null;
        });
  }

  /** Sets where the day and the month stand in a date such as 01/02/03: {@code --date-order}. */
  public TableReader withDateOrder(DateOrder order) {
    return with(next -> next.dateOrder = order);
  }

  /** Sets the century of the latest two-digit year, such as 1900: {@code --century}. */
  public TableReader withCentury(int century) {
    require(
        century % 100 == 0 && century >= 100 && century <= 9900,
        "--century must be a year such as 1900 or 2000.");
    return with(next -> next.century = century);
  }

  /** Sets the zone whose clock the times follow through daylight saving: {@code --time-zone}. */
  public TableReader withTimeZone(ZoneId zone) {
    return with(next -> next.zone = zone.normalized());
  }

  /** Sets the step, such as "30min", "1 week", "month" or "business day": {@code --interval}. */
  public TableReader withInterval(String step) {
    return with(next -> next.interval = Intervals.parse(step, "--interval"));
  }

  /**
   * Says that the rows probably continue a model, whose next row is row 0 of the index. A few rows
   * alone often show neither their step nor where the day and the month stand.
   */
  public TableReader withExpectedTimes(TimeIndex times) {
    return with(next -> next.expected = Grid.parse(times.toString()));
  }

  /** Says what to do with rows that share a time: {@code --duplicates}. */
  public TableReader withDuplicates(Duplicates rule) {
    return with(next -> next.duplicates = rule);
  }

  /** Sets whether counts at absent times are zero or missing: {@code --absent}. */
  public TableReader withAbsentAsZero(boolean zero) {
    return with(next -> next.absentAsZero = zero);
  }

  /** Fills every covariate's missing cells by "previous", "linear" or a number: {@code --fill}. */
  public TableReader withFill(String rule) {
    return withFill("", rule);
  }

  /** Fills one column's missing cells by "previous", "linear" or a number: {@code --fill}. */
  public TableReader withFill(String column, String rule) {
    Map<String, String> fills = new LinkedHashMap<>(settings.fills);
    fills.put(column, Fills.checked(rule));
    return with(next -> next.fills = fills);
  }

  /** Reads a table with a row for each time and series: {@code --long KEY:VALUE}. */
  public TableReader withLong(String keyColumn, String valueColumn) {
    return withLong(keyColumn).with(next -> next.longValue = valueColumn);
  }

  /** Counts an event log into one series for each key: {@code --long KEY}. */
  public TableReader withLong(String keyColumn) {
    return with(
        next -> {
          next.longKey = keyColumn;
          next.longValue = null;
        });
  }

  /** Sets whether each row is a series, with the times across: {@code --series-in-rows}. */
  public TableReader withSeriesInRows(boolean inRows) {
    return with(next -> next.seriesInRows = inRows);
  }

  /**
   * Reads one event a row, and counts them into bins of a width such as "1h": {@code --events}. The
   * series is named {@code count}, or {@code events} if a column has that name.
   */
  public TableReader withEvents(String binWidth) {
    return with(next -> next.eventBin = Intervals.parse(binWidth, "--events"));
  }

  private Table table(Sheet sheet) {
    return new Assembler(sheet, settings, null).table();
  }

  private TableGroups groups(Sheet sheet, String keyColumn) {
    return new SheetGroups(sheet, settings, keyColumn);
  }

  private TableReader with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new TableReader(next);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InvalidInputException(message);
    }
  }
}
