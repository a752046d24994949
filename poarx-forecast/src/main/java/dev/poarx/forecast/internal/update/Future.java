package dev.poarx.forecast.internal.update;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps after a model's last row.
 *
 * @param table the rows of the user's table that belong to the steps
 * @param time the grid whose row 0 is the first step
 */
public record Future(
    Inputs inputs, @Nullable Table table, Optional<TimeIndex> time, List<String> warnings) {
  /** Matches the options' covariates to the steps, and refuses a horizon past the limit. */
  public static Future of(CountProcess process, ForecastOptions options, int longestHorizon) {
    int horizon = options.horizon();
    checkHorizon(horizon, longestHorizon);
    FittedModel model = process.model();
    List<String> warnings = new ArrayList<>();
    if (!model.training().converged()) {
      warnings.add("The model's fit did not converge, so its forecasts may be poor.");
    }
    Optional<TimeIndex> time = model.time().map(grid -> grid.shifted(model.rows()));
    Table table = options.future().orElse(null);
    if (table != null) {
      if (NewRows.isTimed(model, table)) {
        table = fromFirstStep(model, table);
        // Newer stamps know of clock changes that the fitted ones could not.
        time = table.time();
      } else if (table.rows() > horizon) {
        warnings.add(
            "The future covariates have "
                + table.rows()
                + " rows that cannot be matched by time, so the first "
                + horizon
                + " were used. Choose others with --rows.");
      }
      table = table.slice(0, Math.min(horizon, table.rows()));
    }
    return new Future(process.inputsAhead(table, horizon), table, time, List.copyOf(warnings));
  }

  /** Refuses a horizon past a limit. */
  public static void checkHorizon(int horizon, int limit) {
    if (horizon > limit) {
      throw new InvalidInputException(
          "--horizon is " + horizon + ", and the limit is " + limit + " steps.");
    }
  }

  private static Table fromFirstStep(FittedModel model, Table given) {
    Table table = NewRows.aligned(model, given);
    long seen = model.rows() - model.origin().positionOf(table);
    if (seen < 0 || seen >= table.rows()) {
      TimeIndex time = table.time().orElseThrow();
      throw new InvalidInputException(
          "The first step is "
              + model.time().orElseThrow().stamp(model.rows())
              + ", but the table given with --future runs from "
              + time.stamp(0)
              + " to "
              + time.stamp(table.rows() - 1L)
              + ". Give covariates for the steps, or update the model first.");
    }
    return table.slice((int) seen, table.rows());
  }
}
