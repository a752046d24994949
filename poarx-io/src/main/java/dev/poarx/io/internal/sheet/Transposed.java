package dev.poarx.io.internal.sheet;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.cell.CellKind;
import dev.poarx.io.internal.cell.Words;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.io.internal.source.Origin;
import dev.poarx.io.internal.source.Row;
import dev.poarx.io.internal.source.RowSource;
import dev.poarx.table.internal.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table with one series in each row, turned so that each is a column. */
final class Transposed implements RowSource {
  private static final int FEWEST_DATES = 3;

  private final Origin origin;
  private final boolean decimalPoint;
  private final List<Row> series = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Row row;
  private final int labels;
  private final int width;
  private int column = -1;

  /** Reads the whole source, whose given sampled row holds the times. */
  Transposed(Sample sample, int header, List<String> warnings) throws IOException {
    origin = new Origin(sample.origin().name(), "column");
    decimalPoint = sample.suggestsDecimalPoint();
    row = new Row(origin);
    labels = labelColumns(sample, header);
    width = sample.row(header).extent();
    sample.startAt(header);
    for (Row next = sample.next(); next != null; next = sample.next()) {
      SheetLoader.checkLength(next, sample.origin());
      if (next.extent() > width) {
        throw new InvalidInputException(
            sample.origin().subject(next.line()) + " has more cells than there are times above.");
      }
      if (next.extent() > labels) {
        series.add(next.copy());
      }
      if (series.size() > TableLimits.COLUMNS) {
        throw TableLimits.exceeded(
            origin.name(), TableLimits.COLUMNS, "series", "Give each time a row of its own.");
      }
    }
    if (series.isEmpty()) {
      throw new InvalidInputException(origin.name() + " has no series in its rows.");
    }
    name();
    if (series.size() > 2 && Words.namesTotal(names.get(names.size() - 1))) {
      series.remove(series.size() - 1);
      warnings.add("The row " + Names.quote(names.remove(names.size() - 1)) + " was left out.");
    }
  }

  /** Returns the sampled row whose dates run across the table, or -1. */
  static int datesAcross(Sample sample) {
    int found = -1;
    for (int index = 0; index < sample.size(); index++) {
      int dates = sample.count(index, CellKind.DATE);
      if (found >= 0 && dates >= FEWEST_DATES) {
        return -1;
      }
      if (dates >= FEWEST_DATES && dates > sample.count(index, CellKind.NUMBER)) {
        found = index;
      }
    }
    boolean above = found >= 0 && found + 1 < sample.size();
    return above && sample.count(found + 1, CellKind.NUMBER) > 0 ? found : -1;
  }

  /** Returns the first sampled row that is more than half as long as the longest. */
  static int firstFullRow(Sample sample) {
    int longest = 0;
    for (int index = 0; index < sample.size(); index++) {
      longest = Math.max(longest, sample.row(index).extent());
    }
    int index = 0;
    while (2 * sample.row(index).extent() <= longest) {
      index++;
    }
    return index;
  }

  private static int labelColumns(Sample sample, int header) {
    int cell = 0;
    while (cell < sample.row(header).extent() && !sample.kind(header, cell).isValue()) {
      cell++;
    }
    return cell == sample.row(header).extent() ? 1 : cell;
  }

  /** Names each series by the first label column that tells all apart, or by several joined. */
  private void name() {
    for (int cell = 0; cell < labels; cell++) {
      if (name(cell, cell + 1, cell == 0 || labels == 1 || isWords(cell))) {
        return;
      }
    }
    for (int last = Math.min(2, labels); last <= labels; last++) {
      if (name(0, last, true)) {
        return;
      }
    }
  }

  private boolean isWords(int cell) {
    return series.stream().allMatch(each -> !Words.split(each.text(cell)).isEmpty());
  }

  private boolean name(int from, int to, boolean allowed) {
    names.clear();
    for (Row each : series) {
      StringBuilder name = new StringBuilder();
      for (int cell = from; cell < to; cell++) {
        name.append(' ').append(each.text(cell));
      }
      names.add(Names.tidy(name.toString()));
    }
    return allowed && names.lastIndexOf("") <= 0 && Set.copyOf(names).size() == names.size();
  }

  /** Tells whether the first row counts years, which would otherwise pass for a series. */
  boolean hasYears() {
    boolean years = width > labels + 1;
    for (int cell = labels; years && cell < width; cell++) {
      String year = series.get(0).text(cell);
      years = year.matches("(18|19|20)[0-9]{2}") && (cell == labels || isNext(year, cell - 1));
    }
    return years;
  }

  private boolean isNext(String year, int cell) {
    return Math.abs(Integer.parseInt(year) - Integer.parseInt(series.get(0).text(cell))) == 1;
  }

  /** Returns the names, of which the first is that of the row above the series. */
  List<String> names() {
    return names;
  }

  @Override
  public @Nullable Row next() {
    column = column < 0 ? labels : column + 1;
    if (column >= width) {
      return null;
    }
    row.start(column + 1L);
    for (Row each : series) {
      row.add(each.text(column));
    }
    return row;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public boolean suggestsDecimalPoint() {
    return decimalPoint;
  }
}
