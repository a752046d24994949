package dev.poarx.spark.internal.task;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.poarx.group.internal.Outcome;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** One kept row for each group, from which the DataFrames that users see are selected. */
public final class Results {
  static final String GROUP = "group";
  private static final String MESSAGE = "message";
  private static final String SUMMARY = "summary";
  private static final String DETAILS = "details";

  private final Dataset<Row> groups;

  /** What a group that succeeds gives. */
  record Success(Row summary, List<Row> details) {}

  Results(Dataset<Row> groups) {
    this.groups = groups.persist();
  }

  static Encoder<Row> encoder(StructType summary, StructType detail) {
    return Encoders.row(
        new StructType()
            .add(GROUP, StringType, false)
            .add(MESSAGE, StringType)
            .add(SUMMARY, summary)
            .add(DETAILS, createArrayType(detail, false)));
  }

  /**
   * Does a group's work. It must not read Spark's iterators: a lost shuffle block would then fail
   * the group, rather than make Spark run the task again.
   */
  static Iterator<Row> attempt(String key, Supplier<Success> work) {
    Outcome<Success> outcome = Outcome.attempt(key, work);
    Row row =
        outcome.isOk()
            ? RowFactory.create(
                key,
                null,
                outcome.value().summary(),
                CollectionConverters.asScala(outcome.value().details()))
            : RowFactory.create(key, outcome.message(), null, null);
    return List.of(row).iterator();
  }

  public Dataset<Row> summaries() {
    return groups.where(col(MESSAGE).isNull()).select(GROUP, SUMMARY + ".*");
  }

  public Dataset<Row> details() {
    return groups.select(col(GROUP), inline(col(DETAILS)));
  }

  public Dataset<Row> failures() {
    return groups.where(col(MESSAGE).isNotNull()).select(GROUP, MESSAGE);
  }

  public void release() {
    groups.unpersist();
  }
}
