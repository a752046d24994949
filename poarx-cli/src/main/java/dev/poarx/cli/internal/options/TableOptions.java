package dev.poarx.cli.internal.options;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.TableReader;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import dev.poarx.table.internal.Names;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table is read. */
public final class TableOptions {
  @Option(
      names = "--rows",
      paramLabel = "A:B",
      description = "Use rows A to B, counted from 1 in time order; either end may be left out.")
  private @Nullable String rows;

  /** Reads the rows that {@code --rows} picks; {@code -} is standard input. */
  public Table read(String file) {
    return select(readAll(file));
  }

  /** Reads every row. */
  public Table readAll(String file) {
    return file.equals("-")
        ? TableReader.create().read(System.in, "standard input")
        : TableReader.create().read(Path.of(file));
  }

  /** Reads a table for each key, with every row; {@link #select} applies {@code --rows}. */
  public TableGroups readGroups(String file, String by) {
    return file.equals("-")
        ? TableReader.create().readGroups(System.in, "standard input", by)
        : TableReader.create().readGroups(Path.of(file), by);
  }

  /** Returns the rows that {@code --rows} picks, as a slice of the table. */
  public Table select(Table table) {
    if (rows == null) {
      return table;
    }
    String[] ends = rows.split(":", -1);
    int first = ends.length == 2 ? end(ends[0], 1) : 0;
    int last = ends.length == 2 ? end(ends[1], table.rows()) : 0;
    if (first < 1 || last < first || last > table.rows()) {
      throw new InvalidInputException(
          "--rows needs A:B with 1 <= A <= B <= "
              + table.rows()
              + ", the table's last row, but is "
              + Names.quote(rows)
              + ".");
    }
    return table.slice(first - 1, last);
  }

  private static int end(String text, int omitted) {
    try {
      return text.isBlank() ? omitted : Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
