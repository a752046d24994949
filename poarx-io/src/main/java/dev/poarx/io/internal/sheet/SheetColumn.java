package dev.poarx.io.internal.sheet;

import dev.poarx.io.internal.cell.Written;
import dev.poarx.table.internal.ColumnData;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Sheet}.
 *
 * @param stamps the cells as times, in a column of dates or clock times
 */
public record SheetColumn(String name, ColumnData data, @Nullable Stamps stamps) {
  /** Returns the row's time as {@link Written} packs it. */
  public long stamp(int row) {
    return stamps == null ? Written.NONE : stamps.get(row);
  }
}
