package dev.poarx.io.internal.time;

import dev.poarx.io.internal.settings.Settings;
import dev.poarx.table.internal.Grid;
import dev.poarx.table.internal.Stamp;
import dev.poarx.table.internal.Step;
import dev.poarx.table.internal.Zone;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some rows' times on one scale: instants if their offsets matter, and else local times.
 *
 * @param zone the clock on which instants are shown; null for local times
 */
record Instants(long[] times, @Nullable Zone zone) {
  /** Rows from many zones at once follow no one clock. */
  private static final int MOST_CHANGES = 400;

  /** Takes each row's key, within which a repeated local time is the later one. */
  static Instants of(RowTimes source, int[] rows, int @Nullable [] keys, Settings settings) {
    Zone region = settings.zone == null || source.isIndex() ? null : Zone.of(settings.zone);
    long[] times = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      times[i] = source.local(rows[i]);
      int offset = source.offset(rows[i]);
      if (region != null && offset != Stamp.NO_OFFSET) {
        times[i] = region.stamp(new Stamp(times[i], offset).instant()).local();
      }
    }
    if ((region == null && !source.hasOffsets()) || isDaily(times, source, settings)) {
      return new Instants(times, null);
    }
    if (region == null) {
      return byOffsets(source, rows, times);
    }
    boolean newestFirst = times[0] > times[times.length - 1];
    Set<List<Long>> seen = new HashSet<>();
    for (int step = 0; step < rows.length; step++) {
      int i = newestFirst ? rows.length - 1 - step : step;
      times[i] = instant(source, rows[i], region, keys == null ? 0 : keys[i], seen);
    }
    return new Instants(times, region);
  }

  /** Days are days on the local calendar, however the offset changes. */
  private static boolean isDaily(long[] times, RowTimes source, Settings settings) {
    Step step = settings.eventBin != null ? settings.eventBin : settings.interval;
    if (step != null) {
      return new Grid(0, step, null).isDaily();
    }
    boolean several = false;
    for (long time : times) {
      if ((time - times[0]) % Stamp.DAY != 0) {
        return false;
      }
      several |= time != times[0];
    }
    return several || (!source.hasOffsets() && times[0] % Stamp.DAY == 0);
  }

  private static long instant(
      RowTimes source, int row, Zone region, long key, Set<List<Long>> seen) {
    long local = source.local(row);
    if (source.offset(row) != Stamp.NO_OFFSET) {
      return new Stamp(local, source.offset(row)).instant();
    }
    long earlier = region.instant(local, false);
    if (earlier == Stamp.INVALID) {
      throw source.refuse(
          row, "never was in " + region + ", where daylight saving skipped it. Check --time-zone.");
    }
    long later = region.instant(local, true);
    return later == earlier || seen.add(List.of(key, local)) ? earlier : later;
  }

  private static Instants byOffsets(RowTimes source, int[] rows, long[] times) {
    int without = -1;
    int with = 0;
    for (int i = 0; i < rows.length; i++) {
      Stamp stamp = new Stamp(times[i], source.offset(rows[i]));
      without = !stamp.hasOffset() && without < 0 ? rows[i] : without;
      with += stamp.hasOffset() ? 1 : 0;
      times[i] = stamp.instant();
    }
    if (with == 0) {
      return new Instants(times, null);
    }
    if (without >= 0) {
      throw source.refuse(
          without, "has no offset from UTC, but other times do. Add it, or set --time-zone.");
    }
    long[] distinct = Steps.distinct(times);
    int[] offsets = new int[distinct.length];
    for (int i = 0; i < rows.length; i++) {
      offsets[Arrays.binarySearch(distinct, times[i])] = source.offset(rows[i]);
    }
    List<Stamp> changes = new ArrayList<>();
    for (int i = 0; i < distinct.length && changes.size() <= MOST_CHANGES; i++) {
      if (i == 0 || offsets[i] != offsets[i - 1]) {
        changes.add(new Stamp(distinct[i] + offsets[i] * Stamp.SECOND, offsets[i]));
      }
    }
    Zone zone = changes.size() > MOST_CHANGES ? Zone.of(ZoneOffset.UTC) : Zone.observed(changes);
    return new Instants(times, zone);
  }
}
