package dev.poarx.io.internal.assembly;

import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Lines;
import dev.poarx.io.internal.time.Timeline;
import dev.poarx.io.option.Duplicates;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.NumberArray;
import java.util.Arrays;

/** Which of a sheet's rows goes to each row of the table, for all columns or for one key's. */
final class Placement {
  private final int[] rows;
  private final int[] slots;
  private final int[] origins;
  private final Settings settings;
  private final Lines lines;
  private final Timeline timeline;
  private final boolean unchanged;
  private int absent;
  private int repeats;
  private int firstRepeat = -1;

  /** Takes rows in the file's order, and each one's place on the timeline. */
  Placement(int[] rows, int[] slots, Timeline timeline, Lines lines, Settings settings) {
    int length = timeline.length();
    this.timeline = timeline;
    this.lines = lines;
    this.rows = rows;
    this.slots = slots;
    this.settings = settings;
    origins = new int[length];
    Arrays.fill(origins, -1);
    absent = length;
    boolean same = length == rows.length;
    for (int i = 0; i < rows.length; i++) {
      boolean repeat = origins[slots[i]] >= 0;
      if (!repeat || settings.duplicates == Duplicates.LAST) {
        origins[slots[i]] = rows[i];
      }
      absent -= repeat ? 0 : 1;
      repeats += repeat ? 1 : 0;
      firstRepeat = repeat && firstRepeat < 0 ? i : firstRepeat;
      same &= rows[i] == slots[i];
    }
    unchanged = same;
  }

  /** Returns for each row of the table its row in the sheet, or -1. */
  int[] origins() {
    return origins;
  }

  Locator locator() {
    return Locator.of(origins, lines, timeline);
  }

  int absent() {
    return absent;
  }

  int repeats() {
    return repeats;
  }

  /** Returns the first of the sheet's rows whose time an earlier one has too. */
  int repeatedRow() {
    return rows[firstRepeat];
  }

  int repeatedSlot() {
    return slots[firstRepeat];
  }

  ColumnData place(ColumnData cells) {
    if (unchanged && cells.size() == origins.length) {
      return cells;
    }
    boolean events = settings.eventBin != null;
    boolean merge = repeats > 0 && (events || settings.duplicates == Duplicates.SUM);
    ColumnData placed = merge ? merged(cells) : cells.gather(origins).withLocator(locator());
    if (absent == 0 || !(events || settings.absentAsZero)) {
      return placed;
    }
    NumberArray counts = new NumberArray(origins.length);
    for (int slot = 0; slot < origins.length; slot++) {
      counts.add(origins[slot] < 0 ? 0 : placed.count(slot));
    }
    return placed.withCounts(counts);
  }

  /** Returns how many of the sheet's rows fall on each row. */
  ColumnData tally() {
    double[] counts = new double[origins.length];
    for (int slot : slots) {
      counts[slot]++;
    }
    return ColumnData.ofNumbers(NumberArray.of(counts));
  }

  /** Only the model knows which columns are counts, so each gets both its sum and its mean. */
  private ColumnData merged(ColumnData cells) {
    double[] sums = new double[origins.length];
    double[] means = new double[origins.length];
    int[] known = new int[origins.length];
    int[] shown = origins.clone();
    for (int i = 0; i < rows.length; i++) {
      int slot = slots[i];
      double value = cells.number(rows[i]);
      sums[slot] += value;
      if (!Double.isNaN(value)) {
        means[slot] += (value - means[slot]) / ++known[slot];
      }
      if (fault(cells, rows[i]) > fault(cells, shown[slot])) {
        shown[slot] = rows[i];
      }
    }
    for (int slot = 0; slot < origins.length; slot++) {
      if (known[slot] == 0 || cells.isText(shown[slot])) {
        sums[slot] = Double.NaN;
        means[slot] = Double.NaN;
      } else if (fault(cells, shown[slot]) > 0) {
        // A sum must not hide a cell that is no count.
        sums[slot] = cells.number(shown[slot]);
      }
    }
    return cells
        .gather(shown)
        .withNumbers(NumberArray.of(means))
        .withCounts(NumberArray.of(sums))
        .withLocator(Locator.of(shown, lines, timeline));
  }

  /** Returns 2 for text, 1 for a number that is no count, and else 0. */
  private static int fault(ColumnData cells, int row) {
    double value = cells.number(row);
    if (Double.isNaN(value)) {
      return cells.isText(row) ? 2 : 0;
    }
    return value < 0 || value != Math.rint(value) ? 1 : 0;
  }
}
