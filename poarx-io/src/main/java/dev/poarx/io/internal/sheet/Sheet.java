package dev.poarx.io.internal.sheet;

import dev.poarx.error.InvalidInputException;
import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A file's observations in the file's order.
 *
 * @param misshapen the rows whose cells cannot be matched with the header
 */
public record Sheet(
    List<SheetColumn> columns, int rows, Lines lines, BitSet misshapen, List<String> warnings) {
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (SheetColumn column : columns) {
      names.add(column.name());
    }
    return names;
  }

  public SheetColumn column(String name) {
    return columns.get(Names.require(names(), name));
  }

  /** Refuses the first of the rows whose cells may have slipped into other columns. */
  public void requireShape(int[] selected) {
    for (int i = 0; !misshapen.isEmpty() && i < selected.length; i++) {
      if (misshapen.get(selected[i])) {
        throw new InvalidInputException(
            "The cells on "
                + lines.locate(selected[i])
                + " do not match the header's in number, so they may be in the wrong columns. Put"
                + " quotation marks round any cell that holds the separator, such as \"1,234\", or"
                + " use --separator, --columns or --ignore-extra-cells.");
      }
    }
  }
}
