package dev.poarx.spark.internal.task;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.TableReader;
import dev.poarx.table.Table;
import dev.poarx.table.internal.Names;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.sql.Row;

/**
 * Makes a group's table with the reader that files go through.
 *
 * @param key the place of the key among the columns
 */
record Tabulator(List<String> columns, int key, List<String> time, Function0<TableReader> reader)
    implements Serializable {

  /** The group of the rows that have no key. */
  static final String BLANK = "(blank)";

  /** Takes a group's rows from Spark, without their key. */
  List<List<?>> collect(Iterator<Row> rows) {
    List<List<?>> collected = new ArrayList<>();
    rows.forEachRemaining(row -> collected.add(withoutKey(row::get)));
    return collected;
  }

  /** The reader for one task. A fault in its settings fails the job, not a group. */
  TableReader newReader() throws Exception {
    return reader.call().withTime(time.toArray(new String[0]));
  }

  Table table(TableReader reader, String group, List<List<?>> rows) {
    if (group.equals(BLANK)) {
      throw new InvalidInputException(
          "Column "
              + Names.quote(columns.get(key))
              + " is blank in "
              + rows.size()
              + " of the rows, which so belong to no group.");
    }
    return reader.read(withoutKey(columns::get), rows, "the group's sorted rows");
  }

  private <T> List<T> withoutKey(IntFunction<T> cell) {
    List<T> cells = new ArrayList<>(columns.size() - 1);
    for (int place = 0; place < columns.size(); place++) {
      if (place != key) {
        cells.add(cell.apply(place));
      }
    }
    return cells;
  }
}
