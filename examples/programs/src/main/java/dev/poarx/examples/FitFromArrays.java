package dev.poarx.examples;

import dev.poarx.Poarx;
import dev.poarx.model.Fit;
import dev.poarx.prediction.CountInterval;
import dev.poarx.prediction.Forecast;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.time.LocalDate;
import java.time.Period;

/** Fits two series that are held in arrays, and forecasts three days. */
public final class FitFromArrays {
  private FitFromArrays() {}

  /** Prints a coefficient and the forecast. */
  public static void main(String[] arguments) {
    // Made-up counts.
    int[] calls = {4, 6, 7, 9, 8, 5, 3, 2, 4, 3, 6, 8, 11, 9, 7, 8, 5, 4, 2, 3, 5, 7, 6, 9};
    int[] visits = {1, 2, 4, 3, 5, 2, 3, 0, 1, 2, 1, 4, 4, 6, 3, 2, 4, 1, 1, 0, 2, 1, 4, 3};
    Table table =
        Table.builder()
            .column("calls", calls)
            .column("visits", visits)
            .time(TimeIndex.of(LocalDate.of(2026, 3, 1), Period.ofDays(1)))
            .build();
    ModelSpec spec =
        ModelSpec.of(
            SeriesSpec.named("calls").withObservationLags(1),
            SeriesSpec.named("visits").withCrossLags("calls", 1));

    Poarx poarx = Poarx.create();
    Fit fit = poarx.fit(table, spec);
    System.out.println(fit.series("visits").coefficient("obs(calls,1)"));
    fit.warnings().forEach(System.out::println);

    Forecast forecast = poarx.forecast(fit.model(), 3);
    for (int step = 0; step < forecast.horizon(); step++) {
      CountInterval interval = forecast.series("visits").steps().get(step).interval(0.95);
      System.out.println(
          forecast.time().orElseThrow().stamp(step)
              + ": "
              + interval.lower()
              + " to "
              + interval.upper()
              + " visits");
    }
  }
}
