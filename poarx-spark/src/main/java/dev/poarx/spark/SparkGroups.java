package dev.poarx.spark;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.TableReader;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.spark.internal.task.FitTask;
import dev.poarx.spark.internal.task.ForecastTask;
import dev.poarx.spark.internal.task.GroupedRows;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Fits and forecasts one model for each group of a DataFrame, whose rows may be in any order. The
 * results are those of {@code Poarx.groups()}, seeds included. It is immutable.
 *
 * <pre>{@code
 * SparkGroups stores = SparkGroups.by("store", "date");
 * try (SparkFits fits = stores.fit(sales, ModelSpec.of("visits ~ obs(1,7)", "orders ~ obs(1)"));
 *     SparkForecasts next = stores.forecast(fits.models(), ForecastOptions.of(14))) {
 *   next.forecasts().write().parquet("forecasts");
 * }
 * }</pre>
 *
 * <p>Families are found on each executor, in the jars of {@code --jars} too.
 */
public final class SparkGroups {
  private final String key;
  private final List<String> time;
  private final Function0<TableReader> reader;
  private final List<Double> levels;

  private SparkGroups(
      String key, List<String> time, Function0<TableReader> reader, List<Double> levels) {
    this.key = Objects.requireNonNull(key);
    this.time = time;
    this.reader = Objects.requireNonNull(reader);
    this.levels = levels;
  }

  /** Groups rows by the key column, and orders them by one or more time columns. */
  public static SparkGroups by(String keyColumn, String... timeColumns) {
    if (timeColumns.length == 0) {
      throw new InvalidInputException(
          "Spark keeps no order of rows, so name the column that gives their time.");
    }
    return new SparkGroups(
        keyColumn, List.of(timeColumns), TableReader::create, List.of(0.8, 0.95));
  }

  /**
   * Sets how a group's rows become a table, as in {@code () ->
   * TableReader.create().withAbsentAsZero(true)}. The function is called on the executors.
   */
  public SparkGroups withReader(Function0<TableReader> reader) {
    return new SparkGroups(key, time, reader, levels);
  }

  /** Sets the levels of the forecasts' intervals, in place of 0.8 and 0.95. */
  public SparkGroups withLevels(double... levels) {
    if (!Arrays.stream(levels).allMatch(level -> level > 0 && level < 1)) {
      throw new InvalidInputException(
          "Levels must lie between 0 and 1, but are " + Arrays.toString(levels) + ".");
    }
    return new SparkGroups(key, time, reader, Arrays.stream(levels).distinct().boxed().toList());
  }

  /** Fits every group in two stages, with sandwich standard errors. */
  public SparkFits fit(Dataset<Row> data, ModelSpec spec) {
    return fit(data, spec, FitOptions.defaults());
  }

  /** Fits every group. All columns are shuffled, so select those that the model needs. */
  public SparkFits fit(Dataset<Row> data, ModelSpec spec, FitOptions options) {
    GroupedRows rows = GroupedRows.of(data, key, time, reader);
    return new SparkFits(FitTask.run(rows, spec, options));
  }

  /** Forecasts from {@link SparkFits#models}, or a saved copy of it, without future covariates. */
  public SparkForecasts forecast(Dataset<Row> models, ForecastOptions options) {
    return forecast(models, GroupedRows.none(models.sparkSession()), options);
  }

  /**
   * Forecasts with each group's future covariates, whose DataFrame has the key and time columns. A
   * group fails if it has those but no model, or lacks them and needs them.
   */
  public SparkForecasts forecast(
      Dataset<Row> models, Dataset<Row> future, ForecastOptions options) {
    return forecast(models, GroupedRows.of(future, key, time, reader), options);
  }

  private SparkForecasts forecast(
      Dataset<Row> models, GroupedRows future, ForecastOptions options) {
    if (options.future().isPresent()) {
      throw new InvalidInputException(
          "On Spark, give the future covariates as a DataFrame, not in the options.");
    }
    return new SparkForecasts(ForecastTask.run(models, future, options, levels));
  }
}
