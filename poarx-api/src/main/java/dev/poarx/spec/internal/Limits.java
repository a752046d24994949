package dev.poarx.spec.internal;

import dev.poarx.error.InvalidInputException;

/** The limits on a specification. */
public final class Limits {
  public static final int FORMULA_LENGTH = 20_000;
  public static final int NESTING = 16;
  public static final int LAG = 100_000;
  public static final int COEFFICIENTS_PER_SERIES = 500;
  public static final int SERIES = 1000;

  private Limits() {}

  /** Refuses a lag that is not from 1 to the limit. */
  public static int checkLag(long lag) {
    if (lag < 1 || lag > LAG) {
      throw new InvalidInputException("A lag must be from 1 to " + LAG + ", not " + lag + ".");
    }
    return (int) lag;
  }

  /** Refuses more coefficients than the limit; {@code source} is what gives them. */
  public static void checkCoefficients(String source, long count) {
    if (count > COEFFICIENTS_PER_SERIES) {
      throw new InvalidInputException(
          source
              + " gives "
              + count
              + " coefficients, and the limit is "
              + COEFFICIENTS_PER_SERIES
              + " for one series. Use fewer lags, levels or harmonics.");
    }
  }
}
