package dev.poarx.spark.internal.task;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.date_format;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;

import dev.poarx.io.TableReader;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** A DataFrame split by its key, and how an executor makes a table of one group. */
public final class GroupedRows {
  private final KeyValueGroupedDataset<String, Row> groups;
  private final Column[] order;
  private final Tabulator tabulator;

  private GroupedRows(Dataset<Row> cells, int key, Tabulator tabulator) {
    groups = cells.groupByKey(new KeyText(key), Encoders.STRING());
    order = Arrays.stream(cells.columns()).map(name -> col(name)).toArray(Column[]::new);
    this.tabulator = tabulator;
  }

  /** Splits the rows. Nothing runs yet. */
  public static GroupedRows of(
      Dataset<Row> data, String keyColumn, List<String> time, Function0<TableReader> reader) {
    List<String> names = List.of(data.columns());
    int key = Names.require(names, keyColumn);
    time.forEach(name -> Names.require(names, name));
    // By position, since Spark reads dots and back quotes in a name as syntax.
    Dataset<Row> numbered =
        data.toDF(
            IntStream.range(0, names.size()).mapToObj(place -> "c" + place).toArray(String[]::new));
    Column[] cells =
        Arrays.stream(numbered.schema().fields()).map(GroupedRows::cell).toArray(Column[]::new);
    return new GroupedRows(numbered.select(cells), key, new Tabulator(names, key, time, reader));
  }

  /** No rows of any group. */
  public static GroupedRows none(SparkSession spark) {
    StructType schema = new StructType().add("key", StringType);
    return of(spark.createDataFrame(List.<Row>of(), schema), "key", List.of(), TableReader::create);
  }

  KeyValueGroupedDataset<String, Row> groups() {
    return groups;
  }

  /** Sorts by every cell, so that neither a message nor a rule for duplicates depends on chance. */
  Column[] order() {
    return order;
  }

  Tabulator tabulator() {
    return tabulator;
  }

  /** Spark's own date objects would depend on the executor's time zone, so times go as text. */
  private static Column cell(StructField field) {
    Column column = col(field.name());
    DataType type = field.dataType();
    if (type instanceof NumericType) {
      return column;
    }
    return (type.equals(TimestampType)
            ? date_format(column, "yyyy-MM-dd'T'HH:mm:ss.SSSXXX")
            : column.cast(StringType))
        .as(field.name());
  }

  /** Spells a row's key as a file would. */
  private record KeyText(int column) implements MapFunction<Row, String> {
    @Override
    public String call(Row row) {
      Object cell = row.get(column);
      if (cell instanceof Double || cell instanceof Float) {
        return ColumnData.format(Double.parseDouble(cell.toString()));
      }
      String key = cell == null ? "" : Names.tidy(cell.toString());
      return key.isEmpty() ? Tabulator.BLANK : key;
    }
  }
}
