package dev.poarx.forecast.internal.selection.columns;

import dev.poarx.error.InvalidInputException;
import dev.poarx.table.Column;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column's values, and what their pattern says of them.
 *
 * @param values by row, NaN where missing; empty unless every cell is a number or missing
 * @param distinct the values that occur, ascending
 * @param refusal why the column cannot be read at all
 */
public record Profile(
    Column column, double[] values, double[] distinct, boolean isCount, @Nullable String refusal) {
  private static final int MOST_CODES = 12;
  private static final Set<String> EXPOSURE_NAMES = Set.of("exposure", "population", "pop");
  private static final Set<String> INDEX_NAMES = Set.of("", "id", "index", "row", "rowid");

  /** A shorter run can rise or repeat by chance. */
  private static final int FEWEST_FOR_PATTERN = 8;

  static Profile of(Column column) {
    if (!column.isNumeric()) {
      return of(column, new double[0], false);
    }
    try {
      return of(column, column.counts(), true);
    } catch (InvalidInputException noCounts) {
      try {
        return of(column, column.numbers(), false);
      } catch (InvalidInputException noNumbers) {
        return new Profile(column, new double[0], new double[0], false, noNumbers.getMessage());
      }
    }
  }

  private static Profile of(Column column, double[] values, boolean isCount) {
    double[] sorted = present(values).sorted().toArray();
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(place -> place == 0 || sorted[place] != sorted[place - 1])
            .mapToDouble(place -> sorted[place])
            .toArray();
    return new Profile(column, values, distinct, isCount, null);
  }

  /** The column's name. */
  public String name() {
    return column.name();
  }

  /** Whether the column holds text. */
  public boolean isText() {
    return values.length == 0 && refusal == null;
  }

  /** Whether the values are 0 and 1. */
  public boolean isIndicator() {
    return distinct.length == 2 && distinct[0] == 0 && distinct[1] == 1;
  }

  /** Whether the values stay far enough above zero that later ones should have a logarithm too. */
  public boolean isSafelyPositive() {
    return distinct.length > 1 && 2 * distinct[0] > distinct[Math.min(2, distinct.length - 1)];
  }

  int observed() {
    return (int) present(values).count();
  }

  double total() {
    return present(values).sum();
  }

  boolean isConstant() {
    return isText() ? column.missing() == 0 && labelCount() == 1 : distinct.length == 1;
  }

  /** The number of different values in a column that has no missing one. */
  public int labelCount() {
    return isText() ? new HashSet<>(column.labels()).size() : distinct.length;
  }

  /** Whether the values move by a constant step, or all differ under the name of an index. */
  boolean isIndex() {
    if (distinct.length < 3 || distinct.length < observed()) {
      return false;
    }
    double[] steps = changes(present(values).toArray());
    // An index of the times skips where they do, and one of the file's lines does not.
    return isEven(steps) || isEven(changes(values)) || isNamed(INDEX_NAMES);
  }

  /** Whether the values never fall, or never rise, as those of a year or a stock do. */
  boolean isMonotone() {
    double[] steps = changes(present(values).toArray());
    return steps.length >= FEWEST_FOR_PATTERN
        && (Arrays.stream(steps).allMatch(step -> step >= 0)
            || (distinct[0] > 0 && Arrays.stream(steps).allMatch(step -> step <= 0)));
  }

  /** Whether the values climb by one step and start over, as months and weekdays do. */
  boolean isCyclic() {
    if (distinct.length < 3) {
      return false;
    }
    double step = distinct[1] - distinct[0];
    double nearTop = 0.85 * distinct[distinct.length - 1];
    int climbs = 0;
    int restarts = 0;
    for (int row = 1; row < values.length; row++) {
      double change = values[row] - values[row - 1];
      if (change == step) {
        climbs++;
      } else if (values[row] == distinct[0] && values[row - 1] >= nearTop) {
        restarts++;
      } else if (change != 0 && !Double.isNaN(change)) {
        return false;
      }
    }
    return restarts > 0 && climbs >= 3;
  }

  /** Whether the values are 1 to a few, though counts so small would often be 0. */
  boolean isCode() {
    return distinct.length <= MOST_CODES
        && distinct[0] == 1
        && distinct[distinct.length - 1] == distinct.length
        && observed() * Math.exp(-total() / observed()) > 5;
  }

  /** Whether the column is named as an exposure, or is far smoother than counts of its size. */
  public boolean isLikelyExposure() {
    double[] bends =
        Arrays.stream(changes(changes(present(values).toArray())))
            .map(Math::abs)
            .sorted()
            .toArray();
    // The median second difference of Poisson counts is 1.65 times the root of their mean.
    return distinct[0] > 0
        && (isNamed(EXPOSURE_NAMES)
            || (isCount
                && bends.length >= FEWEST_FOR_PATTERN
                && bends[bends.length / 2] < 0.25 * Math.sqrt(distinct[0])));
  }

  private boolean isNamed(Set<String> names) {
    return names.contains(name().strip().toLowerCase(Locale.ROOT));
  }

  private static boolean isEven(double[] steps) {
    return steps.length > 1
        && Arrays.stream(steps)
            .allMatch(step -> Math.abs(step - steps[0]) <= 1e-6 * Math.abs(step));
  }

  private static double[] changes(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(row -> values[row] - values[row - 1])
        .filter(change -> !Double.isNaN(change))
        .toArray();
  }

  private static DoubleStream present(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }
}
