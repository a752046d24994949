package dev.poarx.cli.internal.groups;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.cli.internal.output.Format;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One group's result as it will be printed. It waits on disk until all groups are done, and lets a
 * resumed run print what it did not compute.
 *
 * @param text the result as text or as JSON; empty for CSV
 * @param columns those of the table that CSV prints
 */
record Page(
    boolean converged,
    String text,
    List<String> warnings,
    List<String> columns,
    List<@Nullable Object[]> rows) {

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  static Page of(Result result, Format format, @Nullable String table) {
    StringWriter text = new StringWriter();
    List<String> columns = List.of();
    List<@Nullable Object[]> rows = new ArrayList<>();
    if (format.isCsv() && !GroupsResult.LIST.equalsIgnoreCase(table)) {
      Sheet sheet = Sheet.find(result.sheets(), table);
      columns = sheet.columns();
      sheet.writeTo(rows::add);
    } else if (!format.isCsv()) {
      try {
        format.print(result, null, text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new Page(
        result.status() == ExitStatus.DONE, text.toString(), result.warnings(), columns, rows);
  }

  /** Writes the page as JSON arrays, one after another. */
  String encode() {
    StringWriter encoded = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(encoded)) {
      write(json, converged, text);
      write(json, warnings.toArray());
      write(json, columns.toArray());
      for (@Nullable Object[] row : rows) {
        write(json, row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return encoded.toString();
  }

  static Page decode(String encoded) {
    List<@Nullable Object[]> lists = new ArrayList<>();
    try (JsonParser json = FACTORY.createParser(encoded)) {
      while (json.nextToken() == JsonToken.START_ARRAY) {
        lists.add(read(json));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Page(
        Objects.equals(lists.get(0)[0], true),
        String.valueOf(lists.get(0)[1]),
        Arrays.stream(lists.get(1)).map(String::valueOf).toList(),
        Arrays.stream(lists.get(2)).map(String::valueOf).toList(),
        lists.subList(3, lists.size()));
  }

  private static void write(JsonGenerator json, @Nullable Object... cells) throws IOException {
    json.writeStartArray();
    for (Object cell : cells) {
      if (Sheet.isAbsent(cell)) {
        json.writeNull();
      } else {
        json.writeObject(
            cell instanceof Number || cell instanceof Boolean ? cell : String.valueOf(cell));
      }
    }
    json.writeEndArray();
  }

  private static @Nullable Object[] read(JsonParser json) throws IOException {
    List<@Nullable Object> cells = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      cells.add(
          switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getNumberValue();
          });
    }
    return cells.toArray();
  }
}
