package dev.poarx.model;

import dev.poarx.error.InvalidInputException;
import java.util.List;

/** A part of a fit that has coefficients. Only poarx implements this interface. */
public interface Estimates {
  /** The name of the series or the copula. */
  String name();

  /** The coefficients; a series lists those of its marginal last. */
  List<Coefficient> coefficients();

  /** The coefficient of that name. */
  default Coefficient coefficient(String name) {
    for (Coefficient coefficient : coefficients()) {
      if (coefficient.name().equals(name)) {
        return coefficient;
      }
    }
    throw new InvalidInputException(
        "'"
            + name()
            + "' has no coefficient '"
            + name
            + "'. It has: "
            + String.join(", ", coefficients().stream().map(Coefficient::name).toList())
            + ".");
  }
}
