package dev.poarx.io.internal.assembly;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.Words;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetColumn;
import dev.poarx.io.internal.time.ClockChanges;
import dev.poarx.io.internal.time.Timeline;
import dev.poarx.io.option.Duplicates;
import dev.poarx.table.internal.Names;
import java.util.Set;

/** Tells the user of absent and repeated times. */
final class Gaps {
  private static final Set<String> HOURS = Words.of("hour hr h time clock stunde heure hora");

  private Gaps() {}

  /** Refuses a table that its absent rows would blow up. */
  static void requireRoom(long absentCells, Sheet sheet) {
    if (absentCells > TableLimits.ABSENT_CELLS) {
      throw TableLimits.exceeded(
          sheet.lines().source(),
          TableLimits.ABSENT_CELLS,
          "cells in absent rows",
          "Look for a mistyped time, or read each series on its own with --by.");
    }
  }

  /** Returns the warning about absent rows. */
  static String absent(Placement placement, Timeline timeline, Settings settings) {
    int[] origins = placement.origins();
    int longest = 0;
    int start = 0;
    int run = 0;
    for (int slot = 0; slot < origins.length; slot++) {
      run = origins[slot] < 0 ? run + 1 : 0;
      if (run > longest) {
        longest = run;
        start = slot - run + 1;
      }
    }
    return "Absent time stamps were taken as "
        + (settings.absentAsZero ? "zero counts: " : "missing rows: ")
        + placement.absent()
        + ". The longest gap has "
        + longest
        + ", from "
        + timeline.text(start)
        + "."
        + (settings.absentAsZero ? "" : " If nothing was counted then, use --absent zero.")
        + (ClockChanges.skips(timeline, start)
            ? " Daylight saving skips that time; set --time-zone."
            : "");
  }

  /**
   * Refuses repeated times, unless the user has said what to do with them.
   *
   * @param series the words that name the series in a long table, or nothing
   */
  static void requireDistinct(
      Placement placement, Timeline timeline, Sheet sheet, String series, Settings settings) {
    if (placement.repeats() == 0
        || settings.duplicates != Duplicates.REFUSE
        || settings.eventBin != null) {
      return;
    }
    int slot = placement.repeatedSlot();
    String advice = "";
    if (ClockChanges.repeats(timeline, slot) && placement.repeats() <= timeline.length() / 2) {
      advice =
          " Daylight saving explains it, as the clocks went back then: name the zone, as in"
              + " --time-zone Europe/Berlin, to keep both rows.";
    } else if (placement.repeats() >= (timeline.length() - placement.absent()) / 2) {
      advice =
          " If a column holds the hour, add it as in --time DATE+"
              + hourColumn(sheet)
              + "; if rows belong to different series, use --long or --by; if each is one event,"
              + " use --events.";
    }
    throw new InvalidInputException(
        "The time "
            + timeline.text(slot)
            + series
            + " stands on "
            + sheet.lines().locate(placement.origins()[slot])
            + " and again on "
            + sheet.lines().locate(placement.repeatedRow())
            + (placement.repeats() > 1 ? " (" + placement.repeats() + " repeats in all)." : ".")
            + " Say what to do with --duplicates sum, first or last."
            + advice);
  }

  private static String hourColumn(Sheet sheet) {
    for (SheetColumn column : sheet.columns()) {
      if (column.stamps() == null && HOURS.contains(Names.fold(column.name()))) {
        return column.name();
      }
    }
    return "HOUR";
  }
}
