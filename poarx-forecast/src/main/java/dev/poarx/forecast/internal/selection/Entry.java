package dev.poarx.forecast.internal.selection;

import dev.poarx.error.NumericalException;
import dev.poarx.error.PoarxException;
import dev.poarx.selection.Candidate.Verdict;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A proposal with its scores.
 *
 * @param criterion NaN if it is not known
 * @param logs the log-probability of each judged row, 0 for a missing one; empty if not scored
 * @param error the standard error of the log score's distance from the best; NaN if not known
 */
record Entry<T>(
    T proposal,
    Verdict verdict,
    double criterion,
    double[] logs,
    double error,
    @Nullable String reason) {
  /** A deficit of so many standard errors has a chance of 5% between equally good forecasts. */
  private static final double CLEAR_ERRORS = 1.645;

  /** A smaller deficit is no evidence however steady it is: the likelihood ratio is about 7. */
  private static final double LEAST_DEFICIT = 2;

  static <T> Entry<T> scored(T proposal, double criterion, double[] logs) {
    if (Arrays.stream(logs).anyMatch(Double::isNaN)) {
      throw new NumericalException("A later row was given no probability that is a number.");
    }
    return new Entry<>(proposal, Verdict.CLOSE, criterion, logs, Double.NaN, null);
  }

  static <T> Entry<T> skipped(T proposal, double criterion, String reason) {
    return new Entry<>(proposal, Verdict.SKIPPED, criterion, new double[0], Double.NaN, reason);
  }

  /** Any fault of a plug-in is recorded too, so that one bad family does not end the search. */
  static <T> Entry<T> failed(T proposal, RuntimeException failure) {
    String reason = failure instanceof PoarxException ? failure.getMessage() : failure.toString();
    return new Entry<>(proposal, Verdict.FAILED, Double.NaN, new double[0], Double.NaN, reason);
  }

  /** Those that the later rows do not reject by their criterion, and then the rest by log score. */
  static <T> List<Entry<T>> ranked(Collection<Entry<T>> entries) {
    Optional<Entry<T>> best =
        entries.stream().filter(Entry::isScored).max(Comparator.comparingDouble(Entry::logScore));
    return entries.stream()
        .map(entry -> entry.isScored() ? entry.against(best.orElseThrow()) : entry)
        .sorted(
            Comparator.<Entry<T>, Verdict>comparing(Entry::verdict)
                .thenComparingDouble(
                    entry -> entry.verdict == Verdict.BEATEN ? -entry.logScore() : entry.criterion))
        .toList();
  }

  boolean isScored() {
    return logs.length > 0;
  }

  double logScore() {
    return isScored() ? Arrays.stream(logs).sum() : Double.NaN;
  }

  private Entry<T> against(Entry<T> best) {
    double deficit = best.logScore() - logScore();
    double squares = 0;
    for (int row = 0; row < logs.length; row++) {
      squares += Math.pow(best.logs[row] - logs[row] - deficit / logs.length, 2);
    }
    double spread = Math.sqrt(squares * logs.length / Math.max(1, logs.length - 1));
    boolean beaten =
        deficit == Double.POSITIVE_INFINITY
            || deficit > Math.max(LEAST_DEFICIT, CLEAR_ERRORS * spread);
    return new Entry<>(
        proposal, beaten ? Verdict.BEATEN : Verdict.CLOSE, criterion, logs, spread, null);
  }
}
