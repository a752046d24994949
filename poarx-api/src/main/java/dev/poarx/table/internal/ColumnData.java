package dev.poarx.table.internal;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one column. A cell has a number, a text, both (as "yes" has) or neither. The arrays
 * handed in are never changed afterwards.
 *
 * <p>It is a list of labels so that readers can pass it to a table's builder, which keeps it
 * without copying, while no internal type shows in the public interface.
 */
public final class ColumnData extends AbstractList<String> {
  private final NumberArray numbers;
  private final @Nullable NumberArray codes;
  private final List<String> texts;
  private final @Nullable String refusal;

  /**
   * Wraps the arrays.
   *
   * @param codes each row's position in {@code texts}, or NaN; null if no cell has a text
   * @param refusal why the cells cannot be trusted as numbers, if they cannot
   */
  public ColumnData(
      NumberArray numbers,
      @Nullable NumberArray codes,
      List<String> texts,
      @Nullable String refusal) {
    this.numbers = numbers;
    this.codes = codes;
    this.texts = texts;
    this.refusal = refusal;
  }

  public static ColumnData ofNumbers(NumberArray numbers) {
    return new ColumnData(numbers, null, List.of(), null);
  }

  /** Copies the labels; null and empty ones are missing. */
  public static ColumnData ofLabels(List<? extends @Nullable String> labels) {
    if (labels instanceof ColumnData data) {
      return data;
    }
    NumberArray codes = new NumberArray(labels.size());
    Map<String, Integer> known = new HashMap<>();
    List<String> texts = new ArrayList<>();
    for (String label : labels) {
      if (label == null || label.isEmpty()) {
        codes.add(Double.NaN);
        continue;
      }
      Integer code = known.get(label);
      if (code == null) {
        code = texts.size();
        known.put(label, code);
        texts.add(label);
      }
      codes.add(code);
    }
    NumberArray numbers = new NumberArray(codes.size());
    numbers.padTo(codes.size());
    return new ColumnData(numbers, codes, texts, null);
  }

  /** Writes a number as a person would: whole ones without a fraction. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    boolean plain = Math.abs(value) > 1e-9 && Math.abs(value) < 1e18;
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  @Override
  public int size() {
    return numbers.size();
  }

  /** Returns the cell as a label, empty if it is missing. */
  @Override
  public String get(int row) {
    String text = text(row);
    if (text != null) {
      return text;
    }
    return Double.isNaN(number(row)) ? "" : format(number(row));
  }

  /** Returns NaN for a cell that is missing or only text. */
  public double number(int row) {
    return numbers.get(row);
  }

  public @Nullable String text(int row) {
    double code = codes == null ? Double.NaN : codes.get(row);
    return Double.isNaN(code) ? null : texts.get((int) code);
  }

  public boolean isMissing(int row) {
    return Double.isNaN(number(row)) && text(row) == null;
  }

  /** Tells whether the cell holds something that is no number. */
  public boolean isText(int row) {
    return Double.isNaN(number(row)) && text(row) != null;
  }

  public @Nullable String refusal() {
    return refusal;
  }

  /** Returns the given rows; a negative one is missing. */
  public ColumnData gather(int[] rows) {
    return new ColumnData(
        numbers.gather(rows), codes == null ? null : codes.gather(rows), texts, refusal);
  }

  /** Returns these texts beside other numbers. */
  public ColumnData withNumbers(NumberArray replacement) {
    return new ColumnData(replacement, codes, texts, refusal);
  }

  /** Returns the same cells, refused for the given reason when they are asked for. */
  public ColumnData withRefusal(String reason) {
    return new ColumnData(numbers, codes, texts, reason);
  }
}
