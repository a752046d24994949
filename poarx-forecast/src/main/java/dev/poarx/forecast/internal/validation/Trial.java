package dev.poarx.forecast.internal.validation;

import dev.poarx.forecast.internal.distribution.Conditional;
import dev.poarx.forecast.internal.distribution.Predictive;
import dev.poarx.forecast.internal.forecast.ForecastResult;
import dev.poarx.forecast.internal.forecast.Outlook;
import dev.poarx.forecast.internal.scoring.Filtered;
import dev.poarx.forecast.internal.scoring.Lazy;
import dev.poarx.forecast.internal.scoring.Losses;
import dev.poarx.internal.concurrent.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the forecast from one origin did.
 *
 * @param logProbability that of the first step's counts together; NaN if all are missing
 * @param losses by series, the sums of the first step's losses
 * @param errors by series and step, the terms of the model's errors
 * @param naiveErrors the same for the seasonal naive forecast
 */
record Trial(
    boolean converged,
    double logProbability,
    double[][] losses,
    double[][][] errors,
    double[][][] naiveErrors) {
  /** Below this, the rounding of an inverted transform would show in a logarithm. */
  private static final double SMALLEST_TABULATED = 1e-11;

  /** Holds a forecast, which was made on one thread, against the counts by series and step. */
  static Trial of(
      ForecastResult forecast, double[][] counts, int origin, List<SeasonalNaive> naive) {
    Outlook outlook = forecast.outlook();
    Lazy<double[][]> simulatedLogs = new Lazy<>(() -> ObservedChances.logs(outlook, counts));
    double[][][] errors = new double[counts.length][forecast.horizon()][];
    double[][][] naiveErrors = new double[counts.length][forecast.horizon()][];
    for (int series = 0; series < counts.length; series++) {
      for (int step = 0; step < forecast.horizon(); step++) {
        if (Double.isNaN(counts[series][step])) {
          errors[series][step] = Errors.none();
          naiveErrors[series][step] = Errors.none();
          continue;
        }
        long count = (long) counts[series][step];
        Predictive own = forecast.results().get(series).distributions().get(step);
        double log = exactLog(own, count);
        log = Double.isNaN(log) ? simulatedLogs.get()[series][step] : log;
        errors[series][step] = Errors.terms(own, count, log, (double) own.median(), own.mean());
        Conditional rival = naive.get(series).forecast(origin, step);
        double point = naive.get(series).point(origin, step);
        naiveErrors[series][step] =
            Errors.terms(rival, count, rival.logProbability(count), point, point);
      }
    }
    Filtered first =
        new Filtered(
            outlook.process(),
            Arrays.stream(counts).map(steps -> new double[] {steps[0]}).toArray(double[][]::new),
            IntStream.range(0, counts.length)
                .mapToObj(series -> new double[] {outlook.next(series).mean()})
                .toArray(double[][]::new));
    Workers alone = Workers.of(1);
    double[][] losses = new double[counts.length][];
    Arrays.setAll(losses, series -> Losses.sums(first.series(series), row -> 1, alone));
    return new Trial(
        outlook.process().model().training().converged(),
        first.logProbabilities(alone)[0],
        losses,
        errors,
        naiveErrors);
  }

  /** The count's log-probability, or NaN if the distribution does not hold it accurately. */
  private static double exactLog(Predictive forecast, long count) {
    if (forecast instanceof Conditional conditional) {
      return conditional.logProbability(count);
    }
    double probability = forecast.probability(count);
    return forecast.isExact() && probability > SMALLEST_TABULATED
        ? Math.log(probability)
        : Double.NaN;
  }
}
