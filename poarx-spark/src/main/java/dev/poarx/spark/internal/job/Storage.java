package dev.poarx.spark.internal.job;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.poarx.error.InvalidInputException;
import java.io.IOException;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where and in what form the job's tables are kept. */
final class Storage {
  /** Spark's default escape is a backslash, which other programs do not take for one. */
  private static final Map<String, String> CSV = Map.of("header", "true", "escape", "\"");

  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description = "A Parquet or CSV file, or a folder of them.")
  private String data = "";

  @Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description = "A new or empty folder for the results.")
  private String output = "";

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description = "parquet or csv (default: csv if the name ends in .csv or .csv.gz).")
  private @Nullable Kind input;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The results' format: parquet (default) or csv.")
  private Kind format = Kind.PARQUET;

  enum Kind {
    PARQUET,
    CSV
  }

  /** Refuses a folder in use, whose old tables could be taken for this run's. */
  void check(SparkSession spark) {
    Path folder = new Path(output);
    try {
      FileSystem files = folder.getFileSystem(spark.sparkContext().hadoopConfiguration());
      if (files.exists(folder) && files.listStatus(folder).length > 0) {
        throw new InvalidInputException(
            output + " is not empty. Delete it, or name another folder.");
      }
    } catch (IOException e) {
      throw new InvalidInputException(output + " cannot be used: " + e.getMessage(), e);
    }
  }

  Dataset<Row> read(SparkSession spark) {
    return read(spark, data);
  }

  /** Reads CSV as text, so that a key keeps its zeros and a faulty cell fails only its group. */
  Dataset<Row> read(SparkSession spark, String path) {
    boolean csv = input == null ? path.matches("(?is).*\\.csv(\\.gz)?/?") : input == Kind.CSV;
    // By default Spark would drop a row's extra cells, and pass over files' differing headers.
    return csv
        ? spark
            .read()
            .options(CSV)
            .option("mode", "FAILFAST")
            .option("enforceSchema", false)
            .csv(path)
        : spark.read().parquet(path);
  }

  void write(Dataset<Row> table, String name) {
    String folder = new Path(output, name).toString();
    if (format == Kind.PARQUET) {
      table.write().parquet(folder);
      return;
    }
    Dataset<Row> safe = table;
    for (StructField field : table.schema().fields()) {
      if (field.dataType().equals(StringType)) {
        // A spreadsheet would run text that starts like a formula.
        safe =
            safe.withColumn(
                field.name(), regexp_replace(col(field.name()), "^(?=\\s*[-=+@])", "'"));
      }
    }
    safe.write().options(CSV).csv(folder);
  }
}
