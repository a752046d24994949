package dev.poarx.io.internal.sheet;

import dev.poarx.io.internal.cell.NumberParser;
import dev.poarx.io.internal.cell.Words;
import dev.poarx.io.internal.cell.Written;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.io.internal.source.Row;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.NumberArray;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes in one column's cells. What only the whole column can settle waits until the end. */
final class ColumnBuilder {
  /** Whole numbers from here on lose digits in a double, so their text is kept too. */
  private static final double INEXACT = 1e15;

  /** What a column is expected to hold. */
  enum Content {
    VALUES,
    TIMES,
    LABELS
  }

  private final Content content;
  private final CellParsers parsers;
  private final NumberArray numbers = new NumberArray(16);
  private final DecimalMarks marks = new DecimalMarks();
  private final Labels labels;
  private final @Nullable Stamps stamps;
  private int filled;
  private int words;

  ColumnBuilder(Content content, CellParsers parsers) {
    this.content = content;
    this.parsers = parsers;
    this.labels = new Labels(content != Content.LABELS);
    this.stamps = content == Content.TIMES ? new Stamps() : null;
  }

  void add(Row row, int cell) {
    int index = numbers.size();
    double number = Double.NaN;
    if (!row.isBlank(cell) && content == Content.LABELS) {
      addText(index, Names.tidy(row.text(cell)));
    } else if (!row.isBlank(cell) && !parsers.isDeclaredMissing(row, cell)) {
      number = stamps != null && addStamp(stamps, row, cell) ? Double.NaN : value(row, cell);
    }
    numbers.add(number);
  }

  private boolean addStamp(Stamps column, Row row, int cell) {
    long stamp = parsers.stamp(row, cell);
    if (stamp != Written.NONE) {
      column.set(numbers.size(), stamp, parsers.offset());
      filled++;
    }
    return stamp != Written.NONE;
  }

  private double value(Row row, int cell) {
    NumberParser parser = parsers.numbers();
    NumberParser.Form form = parser.parse(row.chars(), row.from(cell), row.to(cell));
    if (form == NumberParser.Form.NONE) {
      String text = row.text(cell);
      if (!Words.isMissing(text)) {
        addText(numbers.size(), Names.tidy(text));
      }
      return Double.NaN;
    }
    double value = parser.value();
    if (parsers.isDeclaredMissing(value)) {
      return Double.NaN;
    }
    marks.note(form, numbers.size(), value, row.to(cell) - row.from(cell));
    if (Math.abs(value) >= INEXACT) {
      labels.set(numbers.size(), row.text(cell));
    }
    filled++;
    return value;
  }

  private void addText(int index, String text) {
    labels.set(index, text);
    filled++;
    words++;
  }

  boolean isEmpty() {
    return filled == 0;
  }

  /** Tells whether few enough cells are words for the numbers to be more than chance. */
  boolean isNumeric() {
    return stamps == null && 2 * words < filled;
  }

  DecimalMarks marks() {
    return marks;
  }

  NumberArray numbers() {
    return numbers;
  }

  boolean hasStamp(int row) {
    return stamps != null && stamps.get(row) != Written.NONE;
  }

  /** Returns the cell if it is neither a number nor a time, and else an empty text. */
  String word(int row) {
    int code = labels.code(row);
    return code < 0 || !Double.isNaN(numbers.get(row)) ? "" : labels.texts().get(code);
  }

  /** Returns the first rows as a column. */
  SheetColumn finish(String name, int rows, Lines lines) {
    numbers.truncate(rows);
    if (stamps != null && stamps.dates() + stamps.clocks() > 0) {
      return new SheetColumn(name, withStampsAsText(stamps, rows), stamps);
    }
    ColumnData data = ColumnData.ofNumbers(numbers);
    if (!labels.texts().isEmpty()) {
      readTruths(rows);
      data = new ColumnData(numbers, labels.codes(rows), labels.texts());
    }
    String doubt = marks.doubt(name, numbers, lines);
    if (labels.isFull()) {
      doubt =
          "Column "
              + Names.quote(name)
              + " has more different texts than the limit, "
              + TableLimits.LABELS
              + ". If they are numbers, set --decimal.";
    }
    return new SheetColumn(name, doubt == null ? data : data.withRefusal(doubt), null);
  }

  /** Yes and no are 1 and 0, but not among other numbers, where "n" is more likely a slip. */
  private void readTruths(int rows) {
    for (int row = 0; row < rows; row++) {
      if (numbers.get(row) < 0 || numbers.get(row) > 1 || content == Content.LABELS) {
        return;
      }
    }
    double[] truths = new double[labels.texts().size()];
    for (int code = 0; code < truths.length; code++) {
      truths[code] = Words.truth(labels.texts().get(code));
    }
    for (int row = 0; row < rows; row++) {
      if (labels.code(row) >= 0) {
        numbers.set(row, truths[labels.code(row)]);
      }
    }
  }

  private ColumnData withStampsAsText(Stamps column, int rows) {
    NumberArray codes = new NumberArray(rows);
    for (int row = 0; row < rows; row++) {
      codes.add(hasStamp(row) || labels.code(row) >= 0 ? row : Double.NaN);
    }
    List<String> texts =
        new AbstractList<>() {
          @Override
          public String get(int row) {
            return hasStamp(row)
                ? Written.text(column.get(row))
                : labels.texts().get(labels.code(row));
          }

          @Override
          public int size() {
            return rows;
          }
        };
    return new ColumnData(numbers, codes, texts);
  }
}
