package dev.poarx.forecast.internal.scoring;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Cell;
import dev.poarx.forecast.internal.distribution.Conditional;
import dev.poarx.forecast.internal.distribution.Interval;
import dev.poarx.forecast.internal.distribution.Probabilities;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.prediction.Autocorrelation;
import dev.poarx.prediction.Calibration;
import dev.poarx.prediction.Coverage;
import dev.poarx.prediction.MeanScores;
import dev.poarx.prediction.ScoredRow;
import dev.poarx.prediction.SeriesScore;
import dev.poarx.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The diagnostics of one series. */
final class Diagnostics implements SeriesScore {
  private static final int MOST_BINS = 1000;
  private static final int CALIBRATION_POINTS = 50;
  private static final int USUAL_LAGS = 20;
  private static final int LONGEST_SEASON = 200;

  private final Observations series;
  private final Table table;
  private final Workers workers;
  private final RowList rows;
  private final Lazy<MeanScores> losses;

  private record Point(long count, double predicted, double observed) implements Calibration {}

  private record Shares(double level, double expected, double observed) implements Coverage {}

  /** The diagnostics of the table's rows, with a seed for their uniform residuals. */
  Diagnostics(Observations series, Table table, long seed, Workers workers) {
    this.series = series;
    this.table = table;
    this.workers = workers;
    rows = new RowList(series, table, seed);
    losses =
        new Lazy<>(() -> Losses.of(series.name(), List.of(Losses.sums(series, row -> 1, workers))));
  }

  @Override
  public String name() {
    return series.name();
  }

  @Override
  public MeanScores meanScores() {
    return losses.get();
  }

  @Override
  public double[] pitHistogram(int bins) {
    if (bins < 1 || bins > MOST_BINS) {
      throw new InvalidInputException(
          "A PIT histogram has from 1 to " + MOST_BINS + " bins, not " + bins + ".");
    }
    return means(
        bins,
        (row, sums) -> {
          Cell cell = series.forecast(row).cell(series.count(row));
          double before = 0;
          for (int bin = 0; bin < bins; bin++) {
            double through = bin == bins - 1 ? 1 : shareBelow(cell, (bin + 1.0) / bins);
            sums[bin] += bins * (through - before);
            before = through;
          }
        });
  }

  @Override
  public List<Calibration> marginalCalibration() {
    int[] sorted = series.present().map(series::count).sorted().toArray();
    if (sorted.length == 0) {
      return List.of();
    }
    int last = sorted.length - 1;
    int[] values =
        sorted[last] < CALIBRATION_POINTS
            ? IntStream.rangeClosed(0, sorted[last]).toArray()
            : IntStream.range(0, CALIBRATION_POINTS)
                .map(point -> sorted[(int) ((long) last * point / (CALIBRATION_POINTS - 1))])
                .distinct()
                .toArray();
    double[] shares =
        means(
            2 * values.length,
            (row, sums) -> {
              Conditional forecast = series.forecast(row);
              for (int point = 0; point < values.length; point++) {
                sums[2 * point] += forecast.cdf(values[point]);
                sums[2 * point + 1] += series.count(row) <= values[point] ? 1 : 0;
              }
            });
    return IntStream.range(0, values.length)
        .<Calibration>mapToObj(
            point -> new Point(values[point], shares[2 * point], shares[2 * point + 1]))
        .toList();
  }

  @Override
  public Coverage coverage(double level) {
    Probabilities.check("A level", level);
    double[] shares =
        means(
            2,
            (row, sums) -> {
              Conditional forecast = series.forecast(row);
              Interval interval = forecast.interval(level);
              sums[0] += forecast.cdf(interval.upper()) - forecast.cdf(interval.lower() - 1);
              sums[1] += interval.contains(series.count(row)) ? 1 : 0;
            });
    return new Shares(level, shares[0], shares[1]);
  }

  @Override
  public Autocorrelation autocorrelation(int lags) {
    return Correlogram.of(
        IntStream.range(0, rows.size()).mapToDouble(series::pearsonResidual).toArray(), lags);
  }

  @Override
  public Autocorrelation autocorrelation() {
    int season =
        table.time().stream()
            .flatMap(time -> time.seasonalPeriods().stream())
            .filter(period -> period <= LONGEST_SEASON)
            .findFirst()
            .orElse(0);
    // Past a fifth of the rows, the test's chi-square no longer holds.
    return autocorrelation(
        Math.max(1, Math.min(Math.max(USUAL_LAGS, 2 * season), rows.size() / 5)));
  }

  @Override
  public List<ScoredRow> each() {
    return rows;
  }

  @Override
  public List<ScoredRow> surprises(double falseDiscoveryRate) {
    Probabilities.check("A false-discovery rate", falseDiscoveryRate);
    double[] tails = IntStream.range(0, rows.size()).mapToDouble(series::tailProbability).toArray();
    double[] sorted = series.present().mapToDouble(row -> tails[row]).sorted().toArray();
    int flagged = sorted.length;
    while (flagged > 0 && sorted[flagged - 1] > falseDiscoveryRate * flagged / sorted.length) {
      flagged--;
    }
    double limit = flagged == 0 ? -1 : sorted[flagged - 1];
    return series.present().filter(row -> tails[row] <= limit).mapToObj(rows::get).toList();
  }

  private double[] means(int length, Observations.Terms terms) {
    double present = (double) series.present().count();
    return Arrays.stream(series.sums(length, workers, terms)).map(sum -> sum / present).toArray();
  }

  /** The share of a cell that lies below a point of the unit interval. */
  private static double shareBelow(Cell cell, double point) {
    double distance = point - cell.below();
    return distance <= 0 ? 0 : distance >= cell.mass() ? 1 : distance / cell.mass();
  }
}
