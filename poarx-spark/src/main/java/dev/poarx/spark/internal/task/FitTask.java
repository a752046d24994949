package dev.poarx.spark.internal.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poarx.Poarx;
import dev.poarx.io.ModelFiles;
import dev.poarx.io.TableReader;
import dev.poarx.io.internal.group.GroupFile;
import dev.poarx.model.Coefficient;
import dev.poarx.model.Estimates;
import dev.poarx.model.Fit;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Fits one group on an executor. */
public final class FitTask implements FlatMapGroupsFunction<String, Row, Row> {
  private static final long serialVersionUID = 1;
  private static final String SUMMARY =
      "rows INT, logLikelihood DOUBLE, aic DOUBLE, bic DOUBLE, converged BOOLEAN, warnings STRING, model STRING";
  private static final String COEFFICIENT =
      "series STRING, name STRING, estimate DOUBLE, standardError DOUBLE";

  private final Tabulator tabulator;
  private final FitRequest request;

  private FitTask(Tabulator tabulator, FitRequest request) {
    this.tabulator = tabulator;
    this.request = request;
  }

  /** Plans the fit of every group. */
  public static Results run(GroupedRows rows, ModelSpec spec, FitOptions options) {
    return new Results(
        rows.groups()
            .flatMapSortedGroups(
                rows.order(),
                new FitTask(rows.tabulator(), FitRequest.of(spec, options)),
                Results.encoder(StructType.fromDDL(SUMMARY), StructType.fromDDL(COEFFICIENT))));
  }

  @Override
  public Iterator<Row> call(String key, Iterator<Row> rows) throws Exception {
    List<List<?>> cells = tabulator.collect(rows);
    TableReader reader = tabulator.newReader();
    Poarx poarx = SharedPoarx.get();
    return Results.attempt(
        key,
        () -> {
          Fit fit =
              poarx.fit(tabulator.table(reader, key, cells), request.spec(), request.options(key));
          List<Row> coefficients = new ArrayList<>();
          fit.series().forEach(series -> add(series.name(), series, coefficients));
          add("copula", fit.copula(), coefficients);
          return new Results.Success(summary(key, fit), coefficients);
        });
  }

  private static Row summary(String key, Fit fit) {
    return RowFactory.create(
        fit.rows(),
        fit.logLikelihood(),
        fit.aic(),
        fit.bic(),
        fit.converged(),
        String.join(" ", fit.warnings()),
        new String(GroupFile.line(key, ModelFiles.toJson(fit.model())), UTF_8));
  }

  private static void add(String owner, Estimates estimates, List<Row> rows) {
    for (Coefficient coefficient : estimates.coefficients()) {
      OptionalDouble error = coefficient.standardError();
      rows.add(
          RowFactory.create(
              owner,
              coefficient.name(),
              coefficient.estimate(),
              error.isPresent() ? error.getAsDouble() : null));
    }
  }
}
