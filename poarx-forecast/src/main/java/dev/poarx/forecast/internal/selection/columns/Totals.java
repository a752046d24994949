package dev.poarx.forecast.internal.selection.columns;

import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Finds the columns of counts that are sums, copies or running totals of others. */
final class Totals {
  /** The most columns among which a subset is sought. The sum of all is found at any number. */
  private static final int MOST_SOLVED = 60;

  private static final int SOLVED_ROWS = 500;

  /** With fewer positive counts, two columns can agree by chance. */
  private static final int FEWEST_POSITIVE = 4;

  private Totals() {}

  /** The columns that a total is made of, and how, in words. */
  record Total(List<String> parts, String reason) {}

  /** The totals among the columns, by name. No total is a part of another. */
  static Map<String, Total> of(List<Profile> counts) {
    Map<String, Total> totals = new HashMap<>();
    List<Profile> bases = new ArrayList<>();
    for (Profile column :
        counts.stream().sorted(Comparator.comparingDouble(Profile::total)).toList()) {
      List<String> parts =
          counts.stream().filter(parts(column, bases)::contains).map(Profile::name).toList();
      Optional<String> cumulated =
          counts.stream().filter(base -> cumulates(column, base)).map(Profile::name).findFirst();
      if (!parts.isEmpty()) {
        String kind = parts.size() == 1 ? "a copy of " : "the sum of ";
        totals.put(column.name(), new Total(parts, kind + Names.list(parts)));
      } else if (cumulated.isPresent()) {
        totals.put(
            column.name(),
            new Total(
                List.of(cumulated.get()), "the running total of " + Names.quote(cumulated.get())));
      } else {
        bases.add(column);
      }
    }
    return totals;
  }

  private static boolean cumulates(Profile total, Profile base) {
    double[] values = total.values();
    int agreed = 0;
    for (int row = 1; row < values.length; row++) {
      double error = values[row] - values[row - 1] - base.values()[row];
      if (Math.abs(error) > 0) {
        return false;
      }
      agreed += error == 0 && base.values()[row] > 0 ? 1 : 0;
    }
    return agreed >= FEWEST_POSITIVE;
  }

  private static List<Profile> parts(Profile total, List<Profile> bases) {
    double[] values = total.values();
    List<Profile> below =
        bases.stream()
            .filter(
                base ->
                    IntStream.range(0, values.length)
                        .noneMatch(row -> base.values()[row] > values[row]))
            .toList();
    if (isSum(values, below)) {
      return below;
    }
    List<Profile> solved =
        below.size() < 2 || below.size() > MOST_SOLVED ? List.of() : solve(values, below);
    return isSum(values, solved) ? solved : List.of();
  }

  /** The columns whose least-squares weight is nearer to 1 than to 0. */
  private static List<Profile> solve(double[] total, List<Profile> below) {
    int[] rows =
        IntStream.range(0, total.length)
            .filter(row -> total[row] > 0 && !Double.isNaN(sum(below, row)))
            .limit(SOLVED_ROWS)
            .toArray();
    if (rows.length <= below.size()) {
      return List.of();
    }
    double[][] design = new double[rows.length][];
    Arrays.setAll(
        design, place -> below.stream().mapToDouble(base -> base.values()[rows[place]]).toArray());
    double[] weights =
        new SingularValueDecomposition(new Array2DRowRealMatrix(design, false))
            .getSolver()
            .solve(
                new ArrayRealVector(Arrays.stream(rows).mapToDouble(row -> total[row]).toArray()))
            .toArray();
    return IntStream.range(0, weights.length)
        .filter(place -> weights[place] > 0.5)
        .mapToObj(below::get)
        .toList();
  }

  private static boolean isSum(double[] total, List<Profile> parts) {
    int agreed = 0;
    for (int row = 0; row < total.length; row++) {
      double error = total[row] - sum(parts, row);
      if (Math.abs(error) > 0) {
        return false;
      }
      agreed += error == 0 && total[row] > 0 ? 1 : 0;
    }
    return agreed >= FEWEST_POSITIVE;
  }

  private static double sum(List<Profile> parts, int row) {
    double sum = 0;
    for (Profile part : parts) {
      sum += part.values()[row];
    }
    return sum;
  }
}
