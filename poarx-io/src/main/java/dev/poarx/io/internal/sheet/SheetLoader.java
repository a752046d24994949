package dev.poarx.io.internal.sheet;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.CellKind;
import dev.poarx.io.internal.cell.CellKinds;
import dev.poarx.io.internal.cell.Words;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.io.internal.source.Origin;
import dev.poarx.io.internal.source.Row;
import dev.poarx.io.internal.source.RowSource;
import dev.poarx.table.internal.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads a source's observations into columns, in one pass. */
public final class SheetLoader {
  private final Settings settings;
  private final Sample sample;
  private final Body body;
  private final List<String> names;
  private final List<ColumnBuilder> columns = new ArrayList<>();
  private final List<String> warnings;
  private final Lines lines;
  private final BitSet misshapen = new BitSet();
  private final CellKinds kinds;
  private final Tally totals = new Tally();
  private final Tally blanks = new Tally();
  private final Tally overlong = new Tally();
  private int rows;

  /** How many lines of some kind were met, and the first of them. */
  private static final class Tally {
    private long count;
    private long first;

    void add(long line, long lines) {
      first = count == 0 ? line : first;
      count += lines;
    }
  }

  private SheetLoader(
      Sample sample, Body body, List<String> names, Settings settings, List<String> warnings) {
    this.sample = sample;
    this.body = body;
    this.names = names;
    this.settings = settings;
    this.warnings = warnings;
    this.lines = new Lines(sample.origin());
    this.kinds = new CellKinds(settings.missing);
  }

  /**
   * Reads the source.
   *
   * @param keys the columns whose cells are names, even where they look like numbers
   */
  public static Sheet load(
      RowSource source, Settings settings, List<String> keys, List<String> warnings)
      throws IOException {
    CellKinds kinds = new CellKinds(settings.missing);
    Sample sample = new Sample(source, settings.skip == null ? 0 : settings.skip, kinds);
    if (sample.size() == 0) {
      throw new InvalidInputException(source.origin().name() + " is empty.");
    }
    int across = Transposed.datesAcross(sample);
    if (settings.seriesInRows == null ? across >= 0 : settings.seriesInRows) {
      Transposed turned =
          new Transposed(sample, across >= 0 ? across : Transposed.firstFullRow(sample), warnings);
      Settings upright = settings.copy();
      upright.seriesInRows = false;
      upright.skip = null;
      List<String> names = new ArrayList<>(turned.names());
      if (settings.time == null && turned.hasYears()) {
        names.set(0, "year");
      }
      upright.columns = settings.columns != null ? settings.columns : names;
      return load(turned, upright, keys, warnings);
    }
    Body body = new Body(sample);
    Header header = Header.find(sample, body, settings, warnings);
    SheetLoader loader = new SheetLoader(sample, body, header.names(), settings, warnings);
    loader.prepare(keys);
    loader.read(header);
    return loader.finish();
  }

  /** Blank lines count too, so that a file of nothing else is refused in good time. */
  static void checkLength(Row row, Origin origin) {
    if (row.line() > TableLimits.ROWS) {
      throw TableLimits.exceeded(origin.name(), TableLimits.ROWS, "rows", "Split the file.");
    }
  }

  private void prepare(List<String> keys) {
    ColumnBuilder.Content[] contents = new ColumnBuilder.Content[names.size()];
    for (int cell = 0; cell < contents.length; cell++) {
      boolean timed = body.kind(cell) == CellKind.DATE || body.kind(cell) == CellKind.CLOCK;
      contents[cell] = timed ? ColumnBuilder.Content.TIMES : ColumnBuilder.Content.VALUES;
    }
    List<String> shown = new ArrayList<>();
    for (int cell = 0; cell < contents.length; cell++) {
      shown.add(name(cell));
    }
    for (String name : settings.time == null ? List.<String>of() : settings.time) {
      int cell = Names.find(shown, name);
      if (cell >= 0) {
        contents[cell] = ColumnBuilder.Content.TIMES;
      }
    }
    for (String name : settings.labels) {
      contents[Names.require(shown, name)] = ColumnBuilder.Content.LABELS;
    }
    for (String name : keys) {
      contents[Names.require(shown, name)] = ColumnBuilder.Content.LABELS;
    }
    CellParsers parsers = new CellParsers(settings);
    for (ColumnBuilder.Content content : contents) {
      columns.add(new ColumnBuilder(content, parsers));
    }
  }

  private String name(int cell) {
    return names.get(cell).isEmpty() ? "column_" + (cell + 1) : names.get(cell);
  }

  private void read(Header header) throws IOException {
    boolean keepBlanks = settings.keepBlankRows != null ? settings.keepBlankRows : isLoneSeries();
    Row blank = new Row(sample.origin());
    long lastLine = header.line();
    sample.startAt(header.firstRow());
    for (Row row = sample.next(); row != null; row = sample.next()) {
      checkLength(row, sample.origin());
      if (row.extent() == 0) {
        continue;
      }
      if (row.line() > lastLine + 1 && (rows > 0 || keepBlanks)) {
        blanks.add(lastLine + 1, row.line() - lastLine - 1);
        for (long line = lastLine + 1; keepBlanks && line < row.line(); line++) {
          blank.start(line);
          add(blank);
        }
      }
      lastLine = row.lastLine();
      if (!isInterruption(row)) {
        add(row);
      }
    }
    if (settings.keepBlankRows == null) {
      warnOfBlanks(keepBlanks);
    }
  }

  /** Without times, nothing else shows whether a blank row was an observation. */
  private void warnOfBlanks(boolean kept) {
    boolean timed =
        body.anchor() < 0
            || body.kind(body.anchor()) == CellKind.DATE
            || (settings.time != null && !settings.time.isEmpty());
    if (kept) {
      warn(blanks, "Blank lines were taken as missing counts", "--blank-rows skip leaves them out");
    } else if (!timed && blanks.count < rows - 1) {
      warn(blanks, "Blank rows were left out", "--blank-rows missing keeps their place in time");
    }
  }

  /** In one column of counts a blank line is a missing count, unless the file is double-spaced. */
  private boolean isLoneSeries() {
    boolean adjacent = sample.size() <= 2;
    for (int index = 1; index < sample.size(); index++) {
      adjacent |= sample.row(index).line() == sample.row(index - 1).line() + 1;
    }
    return names.size() == 1 && body.kind(0) == CellKind.NUMBER && adjacent;
  }

  /** Tells whether the row is a subtotal, a comment, or the header again as files are joined. */
  private boolean isInterruption(Row row) {
    int anchor = body.anchor();
    if (anchor < 0 || row.startsWithDigit(anchor)) {
      return false;
    }
    boolean repeated = settings.columns == null;
    for (int cell = 0; repeated && cell < names.size(); cell++) {
      repeated = Names.tidy(row.text(cell)).equals(names.get(cell));
    }
    if (repeated || row.text(0).startsWith("# ")) {
      return true;
    }
    boolean dated = body.kind(anchor) == CellKind.DATE;
    boolean total =
        Words.namesTotal(row.text(anchor))
            || (dated && row.isBlank(anchor) && Words.namesTotal(row.text(0)));
    if (total && settings.footer == null) {
      totals.add(row.line(), 1);
    }
    return total && settings.footer == null;
  }

  private void add(Row row) {
    int width = columns.size();
    for (int cell = 0; cell < width; cell++) {
      columns.get(cell).add(row, cell);
    }
    if (row.extent() > width && !settings.ignoreExtraCells) {
      if (hasSlipped(row)) {
        misshapen.set(rows);
      } else {
        overlong.add(row.line(), 1);
      }
    }
    if (row.width() < width && row.width() > 0 && sample.losesBlankCells()) {
      misshapen.set(rows);
    }
    lines.add(rows++, row.line());
  }

  /** Words after the last column are a remark; a number there may have been pushed out of it. */
  private boolean hasSlipped(Row row) {
    int last = columns.size() - 1;
    for (int cell = body.kind(last).isValue() ? last + 1 : last; cell < row.extent(); cell++) {
      if (kinds.of(row.chars(), row.from(cell), row.to(cell)).isValue()) {
        return true;
      }
    }
    return false;
  }

  private Sheet finish() {
    DecimalMarks.settle(columns, sample.suggestsDecimalPoint());
    int kept =
        settings.footer != null
            ? rows - settings.footer
            : new Footer(columns, body, lines).start(rows, warnings);
    if (kept <= 0) {
      throw new InvalidInputException(
          sample.origin().name() + " has no rows of data below its header.");
    }
    warn(totals, "Rows of totals were left out", "--footer 0 keeps them");
    warn(overlong, "Rows had text beyond the last column", "--ignore-extra-cells accepts that");
    List<SheetColumn> finished = new ArrayList<>();
    for (int cell = 0; cell < columns.size(); cell++) {
      if (!names.get(cell).isEmpty() || !columns.get(cell).isEmpty()) {
        finished.add(columns.get(cell).finish(name(cell), kept, lines));
      }
    }
    return new Sheet(ColumnNames.distinct(finished), kept, lines, misshapen, warnings);
  }

  private void warn(Tally tally, String what, String remedy) {
    if (tally.count > 0) {
      String place = sample.origin().locate(tally.first);
      warnings.add(what + ": " + tally.count + ", the first on " + place + "; " + remedy + ".");
    }
  }
}
