package dev.poarx.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.poarx.error.InvalidInputException;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import dev.poarx.table.TimeIndex;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.Stamp;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads plain CSV with a header and, optionally, evenly spaced ISO times. */
public final class TableReader {
  private TableReader() {}

  /** Returns a reader. */
  public static TableReader create() {
    return new TableReader();
  }

  /** Reads a file. */
  public Table read(Path file) {
    return read(open(file), file.toString());
  }

  /** Reads a stream, which messages call by the name. */
  public Table read(InputStream input, String name) {
    List<CsvRecord> records = CsvReader.builder().ofCsvRecord(input).stream().toList();
    return table(records.get(0).getFields(), records.subList(1, records.size()), name);
  }

  /** Reads one table for each value of the key column. */
  public TableGroups readGroups(Path file, String keyColumn) {
    return readGroups(open(file), file.toString(), keyColumn);
  }

  /** Reads one table for each value of the key column from a stream. */
  public TableGroups readGroups(InputStream input, String name, String keyColumn) {
    List<CsvRecord> records = CsvReader.builder().ofCsvRecord(input).stream().toList();
    List<String> header = records.get(0).getFields();
    int key = Names.require(header, keyColumn);
    Map<String, List<CsvRecord>> groups = new HashMap<>();
    for (CsvRecord record : records.subList(1, records.size())) {
      groups.computeIfAbsent(record.getField(key), unused -> new ArrayList<>()).add(record);
    }
    Map<String, Table> tables = new HashMap<>();
    groups.forEach((group, rows) -> tables.put(group, table(header, rows, name)));
    return TableGroups.of(tables);
  }

  private static InputStream open(Path file) {
    try {
      return new java.io.ByteArrayInputStream(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InvalidInputException("The file " + file + " cannot be read.", e);
    }
  }

  private static Table table(List<String> header, List<CsvRecord> rows, String name) {
    Table.Builder table = Table.builder();
    for (int column = 0; column < header.size(); column++) {
      List<String> cells = new ArrayList<>();
      for (CsvRecord row : rows) {
        cells.add(row.getField(column));
      }
      Stamp first = Stamp.parseIso(cells.get(0));
      if (first != null) {
        Stamp second = cells.size() > 1 ? Stamp.parseIso(cells.get(1)) : null;
        long step = second == null ? Stamp.DAY : second.local() - first.local();
        table.time(TimeIndex.of(Stamp.dateTime(first.local()), Duration.ofMillis(step)));
        continue;
      }
      try {
        table.column(header.get(column), cells.stream().mapToDouble(TableReader::number).toArray());
      } catch (NumberFormatException e) {
        table.column(header.get(column), cells);
      }
    }
    return table
        .locator(row -> "line " + rows.get(row).getStartingLineNumber() + " of " + name)
        .build();
  }

  private static double number(String cell) {
    return List.of("", "NA", "N/A").contains(cell) ? Double.NaN : Double.parseDouble(cell);
  }
}
