package org.example.consumer;

import dev.poarx.Poarx;
import dev.poarx.model.Fit;
import dev.poarx.prediction.Forecast;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Fits two made-up series and forecasts them. */
public final class Consumer {
  private static final int DAYS = 3000;

  private Consumer() {}

  /** Prints whether the fit converged, and each series' mean forecast for a week ahead. */
  public static void main(String[] arguments) {
    ModelSpec spec = ModelSpec.of("calls ~ obs(1)", "repairs ~ obs(1)");
    Poarx poarx = Poarx.create();
    Fit fit = poarx.fit(madeUpDays(), spec.withMarginal("negbin").withCopula("frank"));
    Forecast forecast = poarx.forecast(fit.model(), 7);

    System.out.println("converged " + fit.converged());
    for (String series : List.of("calls", "repairs")) {
      double mean = forecast.series(series).steps().get(6).mean();
      System.out.printf(Locale.ROOT, "%s %.0f%n", series, mean);
    }
  }

  /** Half of each day's cases come back the next day, so the long-run means are 20 and 10. */
  private static Table madeUpDays() {
    Random random = new Random(1);
    int[] calls = new int[DAYS];
    int[] repairs = new int[DAYS];
    for (int day = 1; day < DAYS; day++) {
      int faults = random.nextInt(11);
      calls[day] = half(calls[day - 1], random) + faults + random.nextInt(11);
      repairs[day] = half(repairs[day - 1], random) + faults;
    }
    return Table.builder().column("calls", calls).column("repairs", repairs).build();
  }

  private static int half(int cases, Random random) {
    return random.ints(cases, 0, 2).sum();
  }
}
