package dev.poarx.io.internal.source;

import dev.poarx.io.internal.cell.NumberParser;
import dev.poarx.io.internal.cell.SerialDates;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Stamp;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook, with its dates written in ISO 8601. */
final class WorksheetRows implements RowSource {
  private final Xml xml;
  private final Origin origin;
  private final List<String> texts;
  private final BitSet dateStyles;
  private final int dayShift;
  private final Row row;

  /** The number of the row at whose start the parser stands, or 0. */
  private long waiting;

  WorksheetRows(Xml xml, Origin origin, List<String> texts, BitSet dateStyles, int dayShift) {
    this.xml = xml;
    this.origin = origin;
    this.texts = texts;
    this.dateStyles = dateStyles;
    this.dayShift = dayShift;
    this.row = new Row(origin);
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      return read();
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new IOException("the workbook is damaged in row " + row.line(), e);
    }
  }

  private @Nullable Row read() throws IOException {
    long line = row.line() + 1;
    while (waiting == 0) {
      if (!xml.nextWithin("")) {
        return null;
      }
      if (xml.is("row")) {
        String number = xml.attribute("r");
        waiting = number.isEmpty() ? line : Math.max(line, Integer.parseInt(number));
      }
    }
    // A workbook leaves out its blank rows; they are given as a text file would give them.
    row.start(line);
    if (line == waiting) {
      waiting = 0;
      while (xml.nextWithin("row")) {
        if (xml.is("c")) {
          addCell();
        }
      }
    }
    return row;
  }

  private void addCell() throws IOException {
    int column = 0;
    String reference = xml.attribute("r");
    for (int i = 0; i < reference.length(); i++) {
      char letter = reference.charAt(i);
      if (letter >= 'A' && letter <= 'Z' && column <= TableLimits.COLUMNS) {
        column = 26 * column + letter - 'A' + 1;
      }
    }
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = xml.value();
    if (column > 0 && column <= row.width()) {
      throw new IOException("the cells of row " + row.line() + " are out of order");
    }
    if (value.isEmpty() && column > 0) {
      return;
    }
    while (row.width() + 1 < column) {
      row.add("");
    }
    row.add(value.isEmpty() ? "" : text(type, style, value));
  }

  private String text(String type, String style, String value) {
    return switch (type) {
      case "s" -> texts.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") ? "false" : "true";
      case "", "n" -> number(value, dateStyles.get(style.isEmpty() ? 0 : Integer.parseInt(style)));
      default -> value;
    };
  }

  private String number(String value, boolean date) {
    double days = Double.parseDouble(value);
    if (!date || !(days >= 0 && days < SerialDates.LAST)) {
      // Sums such as 0.1 * 30 leave noise past the 15 digits that a spreadsheet shows.
      boolean whole = Math.abs(days - Math.rint(days)) < 1e-15 * Math.abs(days) && days < 1e14;
      return whole ? ColumnData.format(Math.rint(days)) : NumberParser.unmistakable(value);
    }
    LocalDateTime time = Stamp.dateTime(SerialDates.millis(days + dayShift));
    return days < 1 ? time.toLocalTime().toString() : time.toString();
  }

  @Override
  public Origin origin() {
    return origin;
  }
}
