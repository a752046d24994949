package dev.poarx.spec.internal;

import java.math.BigDecimal;

/** How names and numbers are spelt in formulas. */
public final class Names {
  private Names() {}

  /** The name as a formula needs it: in back quotes unless it is an identifier. */
  public static String quoted(String name) {
    boolean plain =
        !name.isEmpty()
            && startsName(name.codePointAt(0))
            && name.codePoints().allMatch(Names::continuesName);
    return plain ? name : "`" + name.replace("`", "``") + "`";
  }

  /** The number without an exponent or a trailing ".0". */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  static boolean startsName(int character) {
    return Character.isLetter(character) || character == '_';
  }

  static boolean continuesName(int character) {
    int type = Character.getType(character);
    return startsName(character)
        || Character.isDigit(character)
        || character == '.'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
