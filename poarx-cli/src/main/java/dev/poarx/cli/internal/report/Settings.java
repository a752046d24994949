package dev.poarx.cli.internal.report;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of a command that its report follows too.
 *
 * @param levels of the counts' intervals
 * @param confidence the level of the coefficients' intervals
 * @param lags of the residuals' autocorrelation, if the user chose them
 */
public record Settings(
    List<Double> levels,
    double confidence,
    int bins,
    @Nullable Integer lags,
    double falseDiscoveryRate) {
  /** What a command without such options gets. */
  public static final Settings DEFAULTS = new Settings(List.of(0.8, 0.95), 0.95, 10, null, 0.05);

  /** The same with other levels for the counts. */
  public Settings withLevels(List<Double> others) {
    return new Settings(others, confidence, bins, lags, falseDiscoveryRate);
  }

  /** The same with another level for the coefficients. */
  public Settings withConfidence(double other) {
    return new Settings(levels, other, bins, lags, falseDiscoveryRate);
  }

  /** The same with other settings for the checks. */
  public Settings withChecks(int otherBins, @Nullable Integer otherLags, double rate) {
    return new Settings(levels, confidence, otherBins, otherLags, rate);
  }

  /** The level that sentences speak of. */
  double widest() {
    return Collections.max(levels);
  }
}
