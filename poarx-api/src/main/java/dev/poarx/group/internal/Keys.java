package dev.poarx.group.internal;

import dev.poarx.error.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Orders and finds the keys of groups. */
public final class Keys {
  /** Why a group with rows cannot be forecast, scored or updated. */
  public static final String NO_MODEL = "The group has rows but no model. Fit it first.";

  private Keys() {}

  /** The distinct keys in order: by character, but with runs of digits taken as numbers. */
  public static List<String> sorted(Collection<String> keys) {
    return keys.stream().distinct().sorted(Keys::compare).toList();
  }

  /** The value of a key, which must have one. */
  public static <T> T require(Map<String, T> values, String key) {
    T value = values.get(key);
    if (value == null) {
      throw new InvalidInputException(
          "There is no group " + dev.poarx.table.internal.Names.quote(key) + ".");
    }
    return value;
  }

  private static int compare(String first, String second) {
    int left = 0;
    int right = 0;
    while (left < first.length() && right < second.length()) {
      int leftEnd = endOfDigits(first, left);
      int rightEnd = endOfDigits(second, right);
      int order;
      if (leftEnd > left && rightEnd > right) {
        order = compareNumbers(first.substring(left, leftEnd), second.substring(right, rightEnd));
        left = leftEnd;
        right = rightEnd;
      } else {
        order = first.charAt(left++) - second.charAt(right++);
      }
      if (order != 0) {
        return order;
      }
    }
    int rest = (first.length() - left) - (second.length() - right);
    // "07" and "7" are equal so far, yet different groups.
    return rest != 0 ? rest : first.compareTo(second);
  }

  private static int compareNumbers(String first, String second) {
    int width = Math.max(first.length(), second.length());
    return ("0".repeat(width - first.length()) + first)
        .compareTo("0".repeat(width - second.length()) + second);
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
