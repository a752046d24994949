package dev.poarx.prediction;

import dev.poarx.error.InvalidInputException;

/** Checks the numbers in options. */
final class Ranges {
  private Ranges() {}

  static int atLeast(String option, int value, int least) {
    if (value < least) {
      throw new InvalidInputException(
          option + " must be at least " + least + ", not " + value + ".");
    }
    return value;
  }
}
