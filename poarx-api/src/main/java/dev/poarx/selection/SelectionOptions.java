package dev.poarx.selection;

import dev.poarx.error.InvalidInputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The columns that an automatic choice may use. It is immutable; each {@code with} method returns a
 * copy.
 */
public final class SelectionOptions {
  private static final SelectionOptions DEFAULTS = new SelectionOptions(null, null);

  private final @Nullable List<String> series;
  private final @Nullable List<String> covariates;

  private SelectionOptions(@Nullable List<String> series, @Nullable List<String> covariates) {
    this.series = series;
    this.covariates = covariates;
  }

  /** The series and the covariates are told from the values in the table. */
  public static SelectionOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the columns to model; at least one. */
  public SelectionOptions withSeries(List<String> columns) {
    if (columns.isEmpty()) {
      throw new InvalidInputException("--series needs the name of at least one column.");
    }
    return new SelectionOptions(List.copyOf(columns), covariates);
  }

  /** Sets the only columns that may enter as covariates or as an exposure; there may be none. */
  public SelectionOptions withCovariates(List<String> columns) {
    return new SelectionOptions(series, List.copyOf(columns));
  }

  /** The columns to model, if they were set. */
  public Optional<List<String>> series() {
    return Optional.ofNullable(series);
  }

  /** The columns that may be covariates, if they were set. */
  public Optional<List<String>> covariates() {
    return Optional.ofNullable(covariates);
  }
}
