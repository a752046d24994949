package dev.poarx.cli.internal.output;

import dev.poarx.error.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows are made as they are written, in any format. A cell is a string, a number, a
 * boolean or null; a number that is not finite counts as absent.
 *
 * @param name what {@code --table} calls it
 */
public record Sheet(String name, List<String> columns, Consumer<Rows> rows) {
  /** Takes the rows of a sheet. */
  @FunctionalInterface
  public interface Rows {
    void add(@Nullable Object... cells);
  }

  /** A sheet with a row for each item. */
  public static <T> Sheet of(
      String name, List<String> columns, List<T> items, BiConsumer<T, Rows> row) {
    return new Sheet(name, columns, rows -> items.forEach(item -> row.accept(item, rows)));
  }

  /** The items' sheets, which have the same columns, one below the other behind a key column. */
  public static <T> Sheet stack(
      String keyColumn, List<T> items, Function<T, ?> key, Function<T, Sheet> sheet) {
    Sheet first = sheet.apply(items.get(0));
    List<String> columns = new ArrayList<>(first.columns());
    columns.add(0, keyColumn);
    return of(
        first.name(),
        columns,
        items,
        (item, rows) -> sheet.apply(item).writeTo(cells -> rows.add(join(key.apply(item), cells))));
  }

  /** The cells with another before them. */
  public static @Nullable Object[] join(@Nullable Object first, @Nullable Object[] rest) {
    @Nullable Object[] cells = new Object[rest.length + 1];
    cells[0] = first;
    System.arraycopy(rest, 0, cells, 1, rest.length);
    return cells;
  }

  /** The same sheet under another name. */
  public Sheet named(String other) {
    return new Sheet(other, columns, rows);
  }

  /** Makes the rows. */
  public void writeTo(Rows target) {
    rows.accept(target);
  }

  /** Whether a cell has no value. */
  public static boolean isAbsent(@Nullable Object cell) {
    return cell == null || (cell instanceof Double number && !Double.isFinite(number));
  }

  /** The sheet of that name, or else the first. */
  public static Sheet find(List<Sheet> sheets, @Nullable String name) {
    for (Sheet sheet : sheets) {
      if (name == null || sheet.name().equalsIgnoreCase(name)) {
        return sheet;
      }
    }
    throw new InvalidInputException(
        "With these options there is no table '"
            + name
            + "'. --table can be: "
            + String.join(", ", sheets.stream().map(Sheet::name).toList())
            + ".");
  }
}
