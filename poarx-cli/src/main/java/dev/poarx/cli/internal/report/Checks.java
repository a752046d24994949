package dev.poarx.cli.internal.report;

import dev.poarx.prediction.Autocorrelation;
import dev.poarx.prediction.Coverage;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.ScoredRow;
import dev.poarx.prediction.SeriesScore;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What one series' scored rows say of the model.
 *
 * @param coverage of the widest intervals
 * @param bulk the coverage of the intervals that leave out the verdict's end bins
 */
record Checks(
    SeriesSpec spec,
    SeriesScore score,
    int rows,
    double[] pit,
    Verdict verdict,
    Coverage coverage,
    Coverage bulk,
    Autocorrelation autocorrelation,
    List<ScoredRow> surprises) {
  private static final double SIGNIFICANCE = 0.01;
  private static final double NEARLY = 0.8;
  static final double LEAST_CORRELATION = 0.1;

  static List<Checks> of(ModelSpec spec, Score score, Settings settings) {
    return spec.series().stream().map(one -> of(one, score.series(one.name()), settings)).toList();
  }

  private static Checks of(SeriesSpec spec, SeriesScore score, Settings settings) {
    int rows = (int) score.each().stream().filter(row -> row.count().isPresent()).count();
    double[] pit = score.pitHistogram(Verdict.BINS);
    Integer lags = settings.lags();
    return new Checks(
        spec,
        score,
        rows,
        settings.bins() == Verdict.BINS ? pit : score.pitHistogram(settings.bins()),
        Verdict.of(pit, rows),
        score.coverage(settings.widest()),
        score.coverage(Verdict.BULK),
        lags == null ? score.autocorrelation() : score.autocorrelation(lags),
        score.surprises(settings.falseDiscoveryRate()));
  }

  String name() {
    return spec.name();
  }

  /** Whether the residuals are autocorrelated beyond chance, however weakly. */
  boolean isCorrelated() {
    return autocorrelation.portmanteau().filter(test -> test.pValue() < SIGNIFICANCE).isPresent();
  }

  /** The first lag about as strong as the strongest, if that is strong enough to mend. */
  OptionalInt patternLag() {
    double[] values = autocorrelation.values();
    double strongest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return isCorrelated() && strongest > LEAST_CORRELATION
        ? IntStream.rangeClosed(1, values.length)
            .filter(lag -> Math.abs(values[lag - 1]) >= NEARLY * strongest)
            .findFirst()
        : OptionalInt.empty();
  }
}
