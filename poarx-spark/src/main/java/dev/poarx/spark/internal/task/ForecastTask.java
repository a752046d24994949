package dev.poarx.spark.internal.task;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.poarx.Poarx;
import dev.poarx.error.InvalidInputException;
import dev.poarx.group.Groups;
import dev.poarx.group.internal.Keys;
import dev.poarx.io.ModelFiles;
import dev.poarx.io.TableReader;
import dev.poarx.model.Model;
import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.CountInterval;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.prediction.SeriesForecast;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.CoGroupFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Forecasts one group on an executor, from its model and its future rows. */
public final class ForecastTask implements CoGroupFunction<String, Row, Row, Row> {
  private static final long serialVersionUID = 1;

  private final Tabulator tabulator;
  private final Request request;

  /** The options as plain values; no paths are asked for by 0. */
  private record Request(
      int horizon, int paths, long seed, boolean total, boolean uncertainty, List<Double> levels)
      implements Serializable {

    ForecastOptions options(String key) {
      ForecastOptions options =
          ForecastOptions.of(horizon)
              .withSeed(Groups.seed(seed, key))
              .withTotal(total)
              .withParameterUncertainty(uncertainty);
      return paths == 0 ? options : options.withPaths(paths);
    }
  }

  private ForecastTask(Tabulator tabulator, Request request) {
    this.tabulator = tabulator;
    this.request = request;
  }

  /** Plans the forecast of every group. */
  public static Results run(
      Dataset<Row> models, GroupedRows future, ForecastOptions options, List<Double> levels) {
    if (!List.of(models.columns()).containsAll(List.of(Results.GROUP, "model"))) {
      throw new InvalidInputException(
          "The models need the columns 'group' and 'model', as SparkFits.models() has them.");
    }
    Request request =
        new Request(
            options.horizon(),
            options.paths().orElse(0),
            options.seed(),
            options.hasTotal(),
            options.hasParameterUncertainty(),
            levels);
    return new Results(
        models
            .select(col(Results.GROUP).cast(StringType), col("model"))
            .groupByKey(
                (MapFunction<Row, String>) row -> String.valueOf(row.get(0)), Encoders.STRING())
            .cogroupSorted(
                future.groups(),
                new Column[0],
                future.order(),
                new ForecastTask(future.tabulator(), request),
                Results.encoder(new StructType(), stepSchema(levels))));
  }

  private static StructType stepSchema(List<Double> levels) {
    StructType schema =
        StructType.fromDDL(
            "series STRING, step INT, time STRING, mean DOUBLE, variance DOUBLE, median LONG");
    for (double level : levels) {
      String percent =
          BigDecimal.valueOf(level)
              .movePointRight(2)
              .stripTrailingZeros()
              .toPlainString()
              .replace('.', '_');
      schema = schema.add("lower" + percent, LongType).add("upper" + percent, LongType);
    }
    return schema.add("method", StringType).add("warnings", StringType);
  }

  @Override
  public Iterator<Row> call(String key, Iterator<Row> modelRows, Iterator<Row> futureRows)
      throws Exception {
    List<String> models = new ArrayList<>();
    modelRows.forEachRemaining(row -> models.add(String.valueOf(row.get(1))));
    List<List<?>> future = tabulator.collect(futureRows);
    TableReader reader = tabulator.newReader();
    Poarx poarx = SharedPoarx.get();
    return Results.attempt(
        key,
        () -> {
          if (models.size() != 1) {
            throw new InvalidInputException(
                models.isEmpty()
                    ? Keys.NO_MODEL
                    : "The group has " + models.size() + " models. Keep one.");
          }
          Model model = ModelFiles.fromJson(models.get(0));
          ForecastOptions options = request.options(key);
          if (!future.isEmpty()) {
            TableReader expecting =
                model
                    .time()
                    .map(time -> reader.withExpectedTimes(time.shifted(model.rows())))
                    .orElse(reader);
            options = options.withFuture(tabulator.table(expecting, key, future));
          }
          return new Results.Success(RowFactory.create(), steps(poarx.forecast(model, options)));
        });
  }

  private List<Row> steps(Forecast forecast) {
    List<Row> rows = new ArrayList<>();
    String warnings = String.join(" ", forecast.warnings());
    for (SeriesForecast series : forecast.series()) {
      for (int step = 0; step < forecast.horizon(); step++) {
        String time = forecast.time().isPresent() ? forecast.time().get().stamp(step) : null;
        rows.add(row(series.name(), step + 1, time, series.steps().get(step), warnings));
      }
      series.total().ifPresent(total -> rows.add(row(series.name(), null, null, total, warnings)));
    }
    return rows;
  }

  private Row row(
      String series,
      @Nullable Integer step,
      @Nullable String time,
      CountDistribution count,
      String warnings) {
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.asList(series, step, time, count.mean(), count.variance(), count.median()));
    for (double level : request.levels()) {
      CountInterval interval = count.interval(level);
      cells.addAll(List.of(interval.lower(), interval.upper()));
    }
    cells.addAll(List.of(count.isExact() ? "exact" : "simulated", warnings));
    return RowFactory.create(cells.toArray());
  }
}
