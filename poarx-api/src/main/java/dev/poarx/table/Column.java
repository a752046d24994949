package dev.poarx.table;

import dev.poarx.error.InvalidInputException;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One column of a {@link Table}. A cell is checked only when the column's values are asked for. */
public final class Column {
  private static final double LARGEST_COUNT = 1e9;

  private final String name;
  private final ColumnData data;
  private final int offset;
  private final Table table;

  Column(String name, ColumnData data, int offset, Table table) {
    this.name = name;
    this.data = data;
    this.offset = offset;
    this.table = table;
  }

  /** Returns the name as the table spells it. */
  public String name() {
    return name;
  }

  /**
   * Returns the cells as counts in a fresh array, with NaN for a missing one.
   *
   * @throws InvalidInputException if a cell is text, negative, fractional or above 10^9
   */
  public double[] counts() {
    requireTrusted();
    double[] counts = new double[table.rows()];
    for (int row = 0; row < counts.length; row++) {
      double value = data.count(offset + row);
      boolean valid = value >= 0 && value <= LARGEST_COUNT && value == Math.rint(value);
      if (!valid && (!Double.isNaN(value) || data.isText(offset + row))) {
        boolean merged = !Double.isNaN(value) && value != data.number(offset + row);
        throw refuse(
            row, merged ? ColumnData.format(value) : data.get(offset + row), whyNoCount(value));
      }
      counts[row] = value;
    }
    return counts;
  }

  /**
   * Returns the cells as numbers in a fresh array; yes and true are 1, no and false 0.
   *
   * @throws InvalidInputException if a cell is missing, text or infinite
   */
  public double[] numbers() {
    requireTrusted();
    double[] numbers = new double[table.rows()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = data.number(offset + row);
      if (!Double.isFinite(numbers[row])) {
        requirePresent(row);
        throw refuse(
            row,
            data.get(offset + row),
            data.isText(offset + row)
                ? "is not a number. Correct it, declare it missing with --missing, or use"
                    + " factor() for a column of categories"
                : "is not finite");
      }
    }
    return numbers;
  }

  /**
   * Returns the cells as text, whole numbers without a fraction.
   *
   * @throws InvalidInputException if a cell is missing
   */
  public List<String> labels() {
    requireTrusted();
    List<String> labels = new ArrayList<>(table.rows());
    String previous = "";
    for (int row = 0; row < table.rows(); row++) {
      requirePresent(row);
      String label = data.get(offset + row);
      // Runs of one number share a string, which matters at millions of rows.
      previous = label.equals(previous) ? previous : label;
      labels.add(previous);
    }
    return Collections.unmodifiableList(labels);
  }

  /** Tells whether every cell is a number, yes or no, or missing. */
  public boolean isNumeric() {
    for (int row = 0; row < table.rows(); row++) {
      if (data.isText(offset + row)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of cells that are missing when the column serves as a covariate. */
  public int missing() {
    int missing = 0;
    for (int row = 0; row < table.rows(); row++) {
      missing += data.isMissing(offset + row) ? 1 : 0;
    }
    return missing;
  }

  private static String whyNoCount(double value) {
    if (Double.isNaN(value)) {
      return "is not a count. Correct it, or declare it missing with --missing";
    }
    if (value < 0) {
      return "is negative, and a count cannot be. If it marks a missing count, give it to"
          + " --missing";
    }
    return value > LARGEST_COUNT
        ? "is above the largest count, 1000000000"
        : "is not a whole number, as a count must be. If its mark separates thousands, set"
            + " --decimal";
  }

  private void requireTrusted() {
    String refusal = data.refusal();
    if (refusal != null) {
      throw new InvalidInputException(refusal);
    }
  }

  private void requirePresent(int row) {
    if (data.isMissing(offset + row)) {
      throw new InvalidInputException(
          place(row)
              + "the value is missing, and a covariate needs one in every row. Supply it, or use "
              + Names.quote("--fill " + name + "=previous")
              + " (or =linear, or a number).");
    }
  }

  private InvalidInputException refuse(int row, String cell, String reason) {
    return new InvalidInputException(place(row) + Names.quote(cell) + " " + reason + ".");
  }

  private String place(int row) {
    String own = data.locate(offset + row);
    return "Column " + Names.quote(name) + ", " + (own == null ? table.locate(row) : own) + ": ";
  }
}
