package dev.poarx.bench;

import dev.poarx.prediction.ForecastOptions;
import dev.poarx.table.Table;

/** The week that follows the fitted rows of the building data. */
final class NextWeek {
  static final int STEPS = 336;

  private NextWeek() {}

  /** A forecast of the week, with the covariates of the week before. */
  static ForecastOptions after(Table table) {
    Table last = table.slice(table.rows() - STEPS, table.rows());
    Table.Builder future = Table.builder();
    last.names().forEach(name -> future.column(name, last.column(name).numbers()));
    return ForecastOptions.of(STEPS).withFuture(future.build());
  }
}
