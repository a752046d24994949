package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.model.Coefficient;
import dev.poarx.model.ConfidenceInterval;
import dev.poarx.model.Estimates;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The coefficient table of a series or a copula. */
final class Coefficients {
  private static final double[] STAR_LEVELS = {0.05, 0.01, 0.001};

  private Coefficients() {}

  static Sheet of(Estimates part, double level) {
    return Sheet.of(
        "coefficients",
        List.of(
            "name", "estimate", "standardError", "lower", "upper", "pValue", "fixed", "atBound"),
        part.coefficients(),
        (coefficient, rows) -> {
          Optional<ConfidenceInterval> interval = coefficient.confidenceInterval(level);
          rows.add(
              coefficient.name(),
              coefficient.estimate(),
              coefficient.standardError().orElse(Double.NaN),
              interval.map(ConfidenceInterval::lower).orElse(null),
              interval.map(ConfidenceInterval::upper).orElse(null),
              coefficient.pValue().orElse(Double.NaN),
              coefficient.isFixed(),
              coefficient.isAtBound());
        });
  }

  /** The table in the manner of R's summary. */
  static Sheet forPeople(Estimates part, double level) {
    String percent = Numbers.percent(level) + "%";
    return Sheet.of(
        "coefficients",
        List.of(
            "",
            "Estimate",
            "Std. Error",
            "Lower " + percent,
            "Upper " + percent,
            "z value",
            "Pr(>|z|)",
            ""),
        part.coefficients(),
        (coefficient, rows) -> {
          Optional<ConfidenceInterval> interval = coefficient.confidenceInterval(level);
          double error = coefficient.standardError().orElse(Double.NaN);
          OptionalDouble pValue = coefficient.pValue();
          rows.add(
              coefficient.name(),
              coefficient.estimate(),
              error,
              interval.map(ConfidenceInterval::lower).orElse(Double.NaN),
              interval.map(ConfidenceInterval::upper).orElse(Double.NaN),
              pValue.isPresent()
                  ? new Numbers.Figure(Numbers.fixed(coefficient.estimate() / error, 2))
                  : null,
              pValue.isPresent() ? Numbers.pValue(pValue.getAsDouble()) : null,
              remark(coefficient));
        });
  }

  private static String remark(Coefficient coefficient) {
    if (coefficient.isFixed() || coefficient.isAtBound()) {
      return coefficient.isFixed() ? "fixed" : "at a bound";
    }
    StringBuilder stars = new StringBuilder();
    for (double level : STAR_LEVELS) {
      stars.append(coefficient.pValue().orElse(1) < level ? "*" : "");
    }
    return stars.toString();
  }
}
