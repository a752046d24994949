package dev.poarx.cli.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes a sheet so that a spreadsheet takes numbers for numbers, and never a name for code. */
final class Csv {
  private static final String FORMULA_STARTS = "=+-@";
  private static final double MAX_WHOLE = 1e15;

  private Csv() {}

  static void print(Sheet sheet, boolean decimalComma, Writer output) throws IOException {
    try (CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(decimalComma ? ';' : ',')
            .lineDelimiter(LineDelimiter.LF)
            .build(new MarkingWriter(output))) {
      Sheet.Rows rows =
          cells -> {
            String[] fields = new String[cells.length];
            Arrays.setAll(fields, column -> field(cells[column], decimalComma));
            csv.writeRecord(fields);
          };
      rows.add(sheet.columns().toArray());
      sheet.writeTo(rows);
    }
  }

  private static String field(@Nullable Object cell, boolean decimalComma) {
    if (Sheet.isAbsent(cell)) {
      return "";
    }
    if (cell instanceof Double number) {
      return number % 1 == 0 && Math.abs(number) < MAX_WHOLE
          ? Long.toString(number.longValue())
          : NumberOutput.toString(number, true).replace('.', decimalComma ? ',' : '.');
    }
    if (cell instanceof String name) {
      String text = Printable.of(name);
      boolean formula = !text.isBlank() && FORMULA_STARTS.indexOf(text.strip().charAt(0)) >= 0;
      return formula ? "'" + text : text;
    }
    return String.valueOf(cell);
  }
}
