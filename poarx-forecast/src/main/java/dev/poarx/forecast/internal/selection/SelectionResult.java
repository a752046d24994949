package dev.poarx.forecast.internal.selection;

import dev.poarx.model.Fit;
import dev.poarx.selection.Candidate;
import dev.poarx.selection.Candidate.Verdict;
import dev.poarx.selection.ColumnChoice;
import dev.poarx.selection.Selection;
import dev.poarx.spec.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A choice and the grounds for it. */
record SelectionResult(
    Fit fit,
    List<Candidate> candidates,
    List<Double> periods,
    List<ColumnChoice> columns,
    int searchedRows,
    int judgedRows,
    List<String> warnings)
    implements Selection {

  private record Ranked(
      Optional<String> series,
      int rank,
      ModelSpec spec,
      Verdict verdict,
      OptionalDouble logScore,
      OptionalDouble standardError,
      OptionalDouble criterion,
      Optional<String> reason)
      implements Candidate {}

  /** The candidates of one ranking, whose first entry was chosen. */
  static <T> List<Candidate> candidates(
      @Nullable String series, List<Entry<T>> ranking, Function<T, ModelSpec> spec) {
    List<Candidate> candidates = new ArrayList<>();
    for (Entry<T> entry : ranking) {
      candidates.add(
          new Ranked(
              Optional.ofNullable(series),
              candidates.size() + 1,
              spec.apply(entry.proposal()),
              candidates.isEmpty() ? Verdict.CHOSEN : entry.verdict(),
              known(entry.logScore()),
              known(entry.error()),
              known(entry.criterion()),
              Optional.ofNullable(entry.reason())));
    }
    return candidates;
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
