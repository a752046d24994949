package dev.poarx.forecast.internal.selection;

/**
 * A term that a formula may hold.
 *
 * @param slot terms of one slot exclude each other, as a column and its logarithm do
 * @param price the logarithm of the number of like terms that this one was picked from
 * @param signed whether its values can be negative, which the identity link forbids
 * @param period the season that it describes, or 0
 * @param harmonics the number of its harmonics, or 0
 */
record Part(String slot, String text, double price, boolean signed, double period, int harmonics) {
  /** The end of the slot of a square, whose start is the slot of the column itself. */
  static final String SQUARE = " square";

  /** A term that is alone in its slot, never negative and not seasonal. */
  static Part of(String text, double price) {
    return new Part(text, text, price, false, 0, 0);
  }

  static Part ownLag(int lag, double price) {
    return of("obs(" + lag + ")", price);
  }

  static Part meanLag(int lag, double price) {
    return of("mean(" + lag + ")", price);
  }

  Part inSlot(String other) {
    return new Part(other, text, price, signed, period, harmonics);
  }

  Part withSign(boolean negative) {
    return new Part(slot, text, price, negative, period, harmonics);
  }

  Part inSeason(double length, int waves) {
    return new Part(slot, text, price, signed, length, waves);
  }
}
