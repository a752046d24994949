package dev.poarx.io.internal.assembly;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.internal.time.Timeline;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a long table, with one row for each time and series, into a column for each series. */
final class Pivot {

  private final Keys keys;
  private final int[] rows;
  private final Timeline timeline;
  private final Settings settings;
  private final List<Placement> placements = new ArrayList<>();

  Pivot(Sheet sheet, Keys keys, int[] rows, Timeline timeline, Settings settings) {

    this.keys = keys;
    this.rows = rows;
    this.timeline = timeline;
    this.settings = settings;
    Gaps.requireRoom((long) keys.names().size() * timeline.length() - rows.length, sheet);
    for (int key = 0; key < keys.names().size(); key++) {
      int[] slots = keys.pick(key, timeline.slots());
      Placement placement =
          new Placement(keys.pick(key, rows), slots, timeline, sheet.lines(), settings);
      String series = " of " + Names.quote(keys.names().get(key));
      Gaps.requireDistinct(placement, timeline, sheet, series, settings);
      placements.add(placement);
    }
  }

  /** Splits the rows by the key column, and refuses keys that cannot name a series. */
  static Keys keys(Sheet sheet, SheetColumn column, int[] rows) {
    Keys keys = Keys.of(column.data(), rows);
    int blank = keys.names().indexOf("");
    if (blank >= 0) {
      throw new InvalidInputException(
          "Column "
              + Names.quote(column.name())
              + ", "
              + sheet.lines().locate(rows[keys.members()[blank][0]])
              + ": the cell is blank, and --long needs a series' name in every row.");
    }
    if (keys.names().size() > TableLimits.COLUMNS) {
      throw TableLimits.exceeded(
          "Column " + Names.quote(column.name()), TableLimits.COLUMNS, "series", "Use --by.");
    }
    return keys;
  }

  /**
   * Adds each series: its values, or in an event log without any, its number of rows.
   *
   * @param absentRows how many times no series has
   */
  void addSeries(@Nullable SheetColumn values, int absentRows, Draft draft) {
    long absent = 0;
    for (int key = 0; key < placements.size(); key++) {
      String name = keys.names().get(key);
      Placement placement = placements.get(key);
      draft.add(name, name, values == null ? placement.tally() : placement.place(values.data()));
      absent += placement.absent() - absentRows;
    }
    if (absent > 0 && settings.eventBin == null) {
      draft.warn(
          List.of(
              "Times at which a series has no row, though others do, were taken as "
                  + (settings.absentAsZero ? "zero counts: " : "missing counts: ")
                  + absent
                  + (settings.absentAsZero
                      ? "."
                      : ". If nothing was counted, use --absent zero.")));
    }
  }

  /** Adds another column: once if the series agree on it, and else once for each. */
  void addCovariate(SheetColumn column, Draft draft) {
    ColumnData cells = column.data();
    int[] origins = new int[timeline.length()];
    Arrays.fill(origins, -1);
    boolean shared = true;
    for (int i = 0; shared && i < rows.length; i++) {
      int slot = timeline.slots()[i];
      if (!cells.isMissing(rows[i])) {
        shared = origins[slot] < 0 || cells.isSame(origins[slot], rows[i]);
        origins[slot] = rows[i];
      }
    }
    if (shared) {
      draft.add(column.name(), column.name(), cells.gather(origins));
      return;
    }
    List<String> names = new ArrayList<>();
    for (int key = 0; key < placements.size(); key++) {
      names.add(column.name() + "_" + keys.names().get(key));
      draft.add(names.get(key), column.name(), placements.get(key).place(cells));
    }
    String refusal =
        "Column "
            + Names.quote(column.name())
            + " differs between the series, so each has its own: "
            + Names.list(names)
            + ".";
    draft.add(column.name(), column.name(), cells.gather(origins).withRefusal(refusal).unlisted());
  }
}
