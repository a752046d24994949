package dev.poarx.forecast.internal.validation;

import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.family.CountMarginal;
import dev.poarx.forecast.internal.forecast.Outlook;
import dev.poarx.forecast.internal.simulation.Path;
import dev.poarx.forecast.internal.simulation.Tally;
import java.util.Arrays;

/**
 * The probability of each observed count, as the mean over the paths of its probability given the
 * path's mean. The share of the paths that hit a count would be zero for any rare one.
 */
final class ObservedChances implements Tally<ObservedChances> {
  private final CountProcess process;
  private final double[][] counts;
  private final double[][] parameters;

  /** The sums are exp(largest) × scaled, so that none underflows. */
  private final double[][] largest;

  private final double[][] scaled;

  private ObservedChances(CountProcess process, double[][] counts) {
    this.process = process;
    this.counts = counts;
    parameters = new double[counts.length][];
    Arrays.setAll(parameters, process::marginalParameters);
    largest = new double[counts.length][counts[0].length];
    Arrays.stream(largest).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    scaled = new double[counts.length][counts[0].length];
  }

  /**
   * The log-probabilities of the counts, by series and step. The paths must run on one thread,
   * since the order of these sums matters.
   */
  static double[][] logs(Outlook outlook, double[][] counts) {
    ObservedChances sums =
        outlook.paths().tally(0, () -> new ObservedChances(outlook.process(), counts));
    for (int series = 0; series < counts.length; series++) {
      for (int step = 0; step < counts[series].length; step++) {
        sums.largest[series][step] += Math.log(sums.scaled[series][step] / outlook.paths().count());
      }
    }
    return sums.largest;
  }

  @Override
  public void add(int number, Path path) {
    for (int series = 0; series < counts.length; series++) {
      CountMarginal marginal = process.structure().equation(series).marginal();
      for (int step = 0; step < counts[series].length; step++) {
        if (!Double.isNaN(counts[series][step])) {
          add(
              series,
              step,
              marginal.logPmf(
                  (int) counts[series][step], path.means()[series][step], parameters[series]),
              1);
        }
      }
    }
  }

  @Override
  public void merge(ObservedChances other) {
    for (int series = 0; series < counts.length; series++) {
      for (int step = 0; step < counts[series].length; step++) {
        add(series, step, other.largest[series][step], other.scaled[series][step]);
      }
    }
  }

  private void add(int series, int step, double log, double times) {
    double top = largest[series][step];
    if (log > top) {
      scaled[series][step] = scaled[series][step] * Math.exp(top - log) + times;
      largest[series][step] = log;
    } else if (log != Double.NEGATIVE_INFINITY) {
      scaled[series][step] += times * Math.exp(log - top);
    }
  }
}
