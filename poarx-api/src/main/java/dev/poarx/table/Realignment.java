package dev.poarx.table;

import dev.poarx.error.InvalidInputException;
import dev.poarx.table.internal.Grid;
import dev.poarx.table.internal.Zone;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Where a table's rows fall on another grid.
 *
 * @param origins for each row of the grid, the table's row, or -1
 */
record Realignment(Grid grid, int[] origins, List<String> warnings) {
  /** More gaps than this show another step, such as days against hours, and not absent rows. */
  private static final int MOST_ABSENT_ROWS = 20;

  static Realignment of(TimeIndex time, int rows, TimeIndex target, IntPredicate isBlank) {
    long first = target.require(target.grid().rowOf(time.grid().stamp(0)), time.stamp(0));
    int[] origins = new int[rows + MOST_ABSENT_ROWS];
    Arrays.fill(origins, -1);
    int length = 0;
    int placed = 0;
    for (int row = 0; row < rows; row++) {
      long found = target.grid().rowOf(time.grid().stamp(row));
      if (found == Grid.OFF_GRID && isBlank.test(row)) {
        continue;
      }
      long position = target.require(found, time.stamp(row)) - first;
      if (position < length || position - placed > MOST_ABSENT_ROWS) {
        throw differentSteps(time, target);
      }
      origins[(int) position] = row;
      length = (int) position + 1;
      placed++;
    }
    Grid grid = target.grid().shifted(first);
    Zone known = grid.zone();
    Zone seen = time.grid().zone();
    if (known != null && !known.isRegion() && seen != null) {
      // The newer stamps know of clock changes that the older ones could not.
      grid = new Grid(grid.origin(), grid.step(), seen);
    }
    String warning = "Absent time stamps were taken as missing rows: " + (length - placed) + ".";
    return new Realignment(
        grid, Arrays.copyOf(origins, length), length > placed ? List.of(warning) : List.of());
  }

  static InvalidInputException differentSteps(TimeIndex given, TimeIndex needed) {
    return new InvalidInputException(
        "The rows have a step of "
            + given.grid().step().words()
            + ", but a step of "
            + needed.grid().step().words()
            + " is needed. If rows are absent, give the step with --interval.");
  }
}
