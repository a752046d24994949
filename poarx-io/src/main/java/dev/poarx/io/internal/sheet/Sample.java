package dev.poarx.io.internal.sheet;

import dev.poarx.io.internal.cell.CellKind;
import dev.poarx.io.internal.cell.CellKinds;
import dev.poarx.io.internal.source.ForwardingRows;
import dev.poarx.io.internal.source.Row;
import dev.poarx.io.internal.source.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source whose first rows can be studied, and are then read like the rest. */
final class Sample extends ForwardingRows {
  private static final int ROWS = 200;

  /** So many rows of values in a run show the table well enough. */
  private static final int ENOUGH = 40;

  private static final int CELLS = 500_000;
  private static final int CHARACTERS = 8_000_000;

  private final List<Row> rows = new ArrayList<>();
  private final List<CellKind[]> kinds = new ArrayList<>();

  private int position;

  /** Passes over the first {@code skip} lines. */
  Sample(RowSource source, int skip, CellKinds classifier) throws IOException {
    super(source);

    int cells = 0;
    int characters = 0;
    int numericRun = 0;
    while (rows.size() < ROWS && cells < CELLS && characters < CHARACTERS) {
      Row row = source.next();
      if (row == null) {
        break;
      }
      SheetLoader.checkLength(row, source.origin());
      if (row.extent() > 0 && row.line() > skip) {
        rows.add(row.copy());
        kinds.add(classify(row, classifier));
        cells += row.width();
        characters += row.length();

        numericRun = values(rows.size() - 1) > 1 ? numericRun + 1 : 0;
        if (numericRun == ENOUGH) {
          break;
        }
      }
    }
  }

  private static CellKind[] classify(Row row, CellKinds classifier) {
    CellKind[] cells = new CellKind[row.extent()];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = classifier.of(row.chars(), row.from(cell), row.to(cell));
    }
    return cells;
  }

  /** Returns the number of sampled rows, none of which is blank. */
  int size() {
    return rows.size();
  }

  Row row(int index) {
    return rows.get(index);
  }

  CellKind kind(int index, int cell) {
    CellKind[] cells = kinds.get(index);
    return cell < cells.length ? cells[cell] : CellKind.MISSING;
  }

  int count(int index, CellKind kind) {
    int count = 0;
    for (CellKind cell : kinds.get(index)) {
      count += cell == kind ? 1 : 0;
    }
    return count;
  }

  /** Counts the row's numbers, dates and clock times. */
  int values(int index) {
    return row(index).extent() - count(index, CellKind.TEXT) - count(index, CellKind.MISSING);
  }

  /** Makes {@link #next} start at the given sampled row. */
  void startAt(int index) {
    position = index;
  }

  @Override
  public @Nullable Row next() throws IOException {
    return position < rows.size() ? rows.get(position++) : super.next();
  }
}
