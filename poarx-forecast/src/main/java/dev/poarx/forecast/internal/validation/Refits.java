package dev.poarx.forecast.internal.validation;

import dev.poarx.error.InvalidInputException;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.Method;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What the jobs of many refits share. */
final class Refits {

  private Refits() {}

  /** A fit for forecasting alone. */
  static FitOptions options(Method method) {
    return FitOptions.defaults().withMethod(method).withStandardErrors(StandardErrors.NONE);
  }

  /** Runs the work on some rows, and says in a refusal which of the table's rows they were. */
  static <T> T on(Table rows, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          "With rows "
              + (rows.firstRow() + 1L)
              + " to "
              + ((long) rows.firstRow() + rows.rows())
              + " fitted: "
              + refusal.getMessage(),
          refusal);
    }
  }

  /** The table's warnings, and one about the fits that did not converge. */
  static List<String> warnings(Table table, long unconverged, int fits) {
    List<String> warnings = new ArrayList<>(table.warnings());
    if (unconverged > 0) {
      warnings.add(
          unconverged + " of the " + fits + " fits did not converge. Their scores are included.");
    }
    return warnings;
  }
}
