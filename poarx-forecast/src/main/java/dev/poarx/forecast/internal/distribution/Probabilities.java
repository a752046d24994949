package dev.poarx.forecast.internal.distribution;

import dev.poarx.error.InvalidInputException;

/** Checks and errors of probabilities. */
public final class Probabilities {
  private Probabilities() {}

  /** Refuses a value that is not strictly between 0 and 1. */
  public static double check(String what, double value) {
    if (!(value > 0 && value < 1)) {
      throw new InvalidInputException(
          what
              + " must lie strictly between 0 and 1, not "
              + value
              + ". For 5%, write 0.05; for 95%, 0.95.");
    }
    return value;
  }

  /** The standard error of a share of so many paths; no paths stand for an exact value. */
  public static double error(double share, int paths) {
    return paths == 0 ? 0 : Math.sqrt(share * (1 - share) / paths);
  }
}
