package dev.poarx.estimation.internal.result;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Parameter;
import dev.poarx.model.Coefficient;
import dev.poarx.model.ConfidenceInterval;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErf;

/** A coefficient, with normal inference from its standard error. */
record CoefficientResult(
    Parameter parameter,
    double estimate,
    boolean isFixed,
    boolean isAtBound,
    OptionalDouble standardError)
    implements Coefficient {
  private record Ends(double lower, double upper) implements ConfidenceInterval {}

  @Override
  public String name() {
    return parameter.name();
  }

  @Override
  public OptionalDouble pValue() {
    return standardError.orElse(0) > 0 && parameter.allows(0)
        ? OptionalDouble.of(
            Erfc.value(Math.abs(estimate) / standardError.getAsDouble() / Math.sqrt(2)))
        : OptionalDouble.empty();
  }

  @Override
  public Optional<ConfidenceInterval> confidenceInterval(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "A confidence level must lie between 0 and 1, such as 0.95, but is " + level + ".");
    }
    if (standardError.isEmpty()) {
      return Optional.empty();
    }
    double half = Math.sqrt(2) * InverseErf.value(level) * standardError.getAsDouble();
    double lower =
        parameter.isLogarithmic() ? estimate * Math.exp(-half / estimate) : estimate - half;
    double upper =
        parameter.isLogarithmic() ? estimate * Math.exp(half / estimate) : estimate + half;
    return Optional.of(
        new Ends(Math.max(parameter.lower(), lower), Math.min(parameter.upper(), upper)));
  }

  @Override
  public String toString() {
    return name()
        + " = "
        + estimate
        + (standardError.isPresent() ? " ± " + standardError.getAsDouble() : "");
  }
}
