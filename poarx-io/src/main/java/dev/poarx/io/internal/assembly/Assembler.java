package dev.poarx.io.internal.assembly;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.internal.time.Part;
import dev.poarx.io.internal.time.RowTimes;
import dev.poarx.io.internal.time.TimeColumns;
import dev.poarx.io.internal.time.Timeline;
import dev.poarx.io.internal.time.Timelines;
import dev.poarx.table.Table;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Grid;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.NumberArray;
import dev.poarx.table.internal.Stamp;
import dev.poarx.table.internal.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes tables from a sheet's rows. Safe to use from several threads. */
public final class Assembler {
  private final Sheet sheet;
  private final Settings settings;
  private final @Nullable RowTimes times;
  private final @Nullable SheetColumn longKey;
  private final @Nullable SheetColumn longValue;

  /** The columns that are neither a key, the value of a long table nor a part of the time. */
  private final List<SheetColumn> others;

  /** Takes the column that splits the sheet into groups, if one does. */
  public Assembler(Sheet sheet, Settings settings, @Nullable String groupKey) {
    this.sheet = sheet;
    this.settings = settings;
    longKey = settings.longKey == null ? null : sheet.column(settings.longKey);
    longValue = settings.longValue == null ? null : sheet.column(settings.longValue);
    if (longKey != null && longValue == null && settings.eventBin == null) {
      throw new InvalidInputException(
          "--long needs KEY:VALUE; a key alone serves only to split an event log, with --events.");
    }
    TimeColumns columns = TimeColumns.find(sheet, settings, longKey != null || groupKey != null);
    times = columns == null ? null : new RowTimes(sheet, columns, settings);
    Set<String> used = new HashSet<>();
    for (String name : Arrays.asList(settings.longKey, settings.longValue, groupKey)) {
      used.add(name == null ? "" : sheet.column(name).name());
    }
    for (SheetColumn column : columns == null ? List.<SheetColumn>of() : columns.columns()) {
      used.add(column.name());
    }
    others = without(sheet, used);
    if (others.isEmpty() && times == null && longKey == null) {
      throw new InvalidInputException(sheet.lines().source() + " has no column of values.");
    }
  }

  private static List<SheetColumn> without(Sheet sheet, Set<String> names) {
    List<SheetColumn> rest = new ArrayList<>();
    for (SheetColumn column : sheet.columns()) {
      if (!names.contains(column.name())) {
        rest.add(column);
      }
    }
    return rest;
  }

  /** Returns the table of all rows. */
  public Table table() {
    return table(allRows(), null);
  }

  int[] allRows() {
    int[] rows = new int[sheet.rows()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
    }
    return rows;
  }

  /** Returns the step that some rows show, or null if they show none. */
  @Nullable Step step(int[] rows) {
    try {
      return times == null ? null : new Timelines(times, rows, null, settings).inferred();
    } catch (InvalidInputException e) {
      // These rows' own table is refused when it is asked for; the others must not suffer.
      return null;
    }
  }

  /** Returns the table of some rows; {@code sibling} is the step of the file's other groups. */
  Table table(int[] rows, @Nullable Step sibling) {
    sheet.requireShape(rows);
    Keys keys = longKey == null ? null : Pivot.keys(sheet, longKey, rows);
    int[] codes = keys == null ? null : keys.codes();
    Timeline timeline =
        times == null
            ? Timeline.inOrder(rows.length, codes)
            : new Timelines(times, rows, codes, settings).lay(sibling);
    Placement placement = new Placement(rows, timeline.slots(), timeline, sheet.lines(), settings);
    int series = keys == null ? 1 : keys.names().size();
    Gaps.requireRoom((long) placement.absent() * series * (others.size() + 1), sheet);
    Draft draft = new Draft(settings);
    draft.warn(sheet.warnings());
    draft.warn(timeline.warnings());
    if (placement.absent() > 0 && settings.eventBin == null) {
      draft.warn(List.of(Gaps.absent(placement, timeline, settings)));
    }
    if (keys == null) {
      addWide(placement, timeline, draft);
    } else {
      Pivot pivot = new Pivot(sheet, keys, rows, timeline, settings);
      pivot.addSeries(longValue, placement.absent(), draft);
      for (SheetColumn column : others) {
        pivot.addCovariate(column, draft);
      }
    }
    addTime(placement, timeline, draft);
    return draft.build(timeline, placement.locator());
  }

  private void addWide(Placement placement, Timeline timeline, Draft draft) {
    Gaps.requireDistinct(placement, timeline, sheet, "", settings);
    if (settings.eventBin != null) {
      String name = Names.find(sheet.names(), "count") < 0 ? "count" : "events";
      draft.add(name, name, placement.tally());
    }
    for (SheetColumn column : others) {
      draft.add(column.name(), column.name(), placement.place(column.data()));
    }
  }

  /** The time's columns are not listed, but a formula may still ask for factor(month). */
  private void addTime(Placement placement, Timeline timeline, Draft draft) {
    for (int i = 0; times != null && i < times.columns().columns().size(); i++) {
      SheetColumn column = times.columns().columns().get(i);
      Part part = times.columns().parts().get(i);
      ColumnData cells;
      if (column.stamps() == null) {
        cells = completed(column.data().gather(placement.origins()), part, timeline);
      } else {
        NumberArray blank = new NumberArray(timeline.length());
        blank.padTo(timeline.length());
        String refusal =
            "Column "
                + Names.quote(column.name())
                + " gives the rows' time. Use trend() or calendar() in its place.";
        cells = ColumnData.ofNumbers(blank).withRefusal(refusal);
      }
      draft.add(column.name(), column.name(), cells.unlisted());
    }
  }

  /** Gives absent rows their hour, month or number, if the file numbers these in the usual way. */
  private static ColumnData completed(ColumnData cells, Part part, Timeline timeline) {
    Grid grid = timeline.grid();
    Grid index = timeline.index();
    NumberArray values = new NumberArray(cells.size());
    for (int row = 0; row < cells.size(); row++) {
      double value = index == null ? Double.NaN : index.time(row);
      if (grid != null) {
        value = part.of(Stamp.dateTime(grid.stamp(row).local()));
      }
      if (!cells.isMissing(row) && cells.number(row) != value) {
        return cells;
      }
      values.add(value);
    }
    return cells.withNumbers(values);
  }
}
