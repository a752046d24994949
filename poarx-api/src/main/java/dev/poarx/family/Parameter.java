package dev.poarx.family;

import dev.poarx.error.InvalidInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parameter of a family: its name, the closed range of its values, and where a search starts. */
public final class Parameter {
  private final String name;
  private final double lower;
  private final double upper;
  private final double start;
  private final boolean logarithmic;
  private final @Nullable String atLower;
  private final @Nullable String atUpper;

  private Parameter(
      String name,
      double lower,
      double upper,
      double start,
      boolean logarithmic,
      @Nullable String atLower,
      @Nullable String atUpper) {
    this.name = name;
    this.lower = lower;
    this.upper = upper;
    this.start = start;
    this.logarithmic = logarithmic;
    this.atLower = atLower;
    this.atUpper = atUpper;
  }

  /**
   * A parameter in [lower, upper]. An end may be infinite; the family must work at a finite one.
   */
  public static Parameter of(String name, double lower, double upper, double start) {
    if (!(lower < upper && lower <= start && start <= upper && Double.isFinite(start))) {
      throw new InvalidInputException(
          "The parameter '"
              + name
              + "' needs a finite start within its range, but has the start "
              + start
              + " and the range ["
              + lower
              + ", "
              + upper
              + "].");
    }
    return new Parameter(name, lower, upper, start, false, null, null);
  }

  /** A positive parameter that spans orders of magnitude, and so is searched by its logarithm. */
  public static Parameter logarithmic(String name, double lower, double upper, double start) {
    if (!(of(name, lower, upper, start).lower > 0)) {
      throw new InvalidInputException(
          "The logarithmic parameter '"
              + name
              + "' needs a positive lower end, not "
              + lower
              + ".");
    }
    return new Parameter(name, lower, upper, start, true, null, null);
  }

  /** Says what an estimate on the lower end means, as a sentence for the fit's warning. */
  public Parameter withMeaningAtLower(String sentence) {
    return new Parameter(name, lower, upper, start, logarithmic, sentence, atUpper);
  }

  /** Says what an estimate on the upper end means, as a sentence for the fit's warning. */
  public Parameter withMeaningAtUpper(String sentence) {
    return new Parameter(name, lower, upper, start, logarithmic, atLower, sentence);
  }

  /** The name under which the parameter is reported and fixed. */
  public String name() {
    return name;
  }

  /** The least value. */
  public double lower() {
    return lower;
  }

  /** The greatest value. */
  public double upper() {
    return upper;
  }

  /** A typical value, where a search starts. */
  public double start() {
    return start;
  }

  /** Whether the parameter is searched by its logarithm. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** What an estimate on the lower end means. */
  public Optional<String> meaningAtLower() {
    return Optional.ofNullable(atLower);
  }

  /** What an estimate on the upper end means. */
  public Optional<String> meaningAtUpper() {
    return Optional.ofNullable(atUpper);
  }

  /** Whether the value is finite and within the range. */
  public boolean allows(double value) {
    return Double.isFinite(value) && value >= lower && value <= upper;
  }

  @Override
  public String toString() {
    return name + " in [" + lower + ", " + upper + "]";
  }
}
