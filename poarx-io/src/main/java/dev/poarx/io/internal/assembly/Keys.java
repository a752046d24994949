package dev.poarx.io.internal.assembly;

import dev.poarx.table.internal.ColumnData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Some rows of a sheet, split by the text in a key column.
 *
 * @param names in the order of their first rows; a blank cell has an empty name
 * @param codes for each of the given rows, its name's position
 * @param members for each name, its positions among the given rows
 */
record Keys(List<String> names, int[] codes, int[][] members) {
  static Keys of(ColumnData column, int[] rows) {
    Map<String, Integer> known = new LinkedHashMap<>();
    int[] codes = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      String name = column.get(rows[i]);
      Integer code = known.get(name);
      if (code == null) {
        code = known.size();
        known.put(name, code);
      }
      codes[i] = code;
    }
    int[] sizes = new int[known.size()];
    for (int code : codes) {
      sizes[code]++;
    }
    int[][] members = new int[sizes.length][];
    for (int code = 0; code < sizes.length; code++) {
      members[code] = new int[sizes[code]];
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      members[codes[i]][--sizes[codes[i]]] = i;
    }
    return new Keys(List.copyOf(known.keySet()), codes, members);
  }

  /** Returns the values that belong to one key's rows. */
  int[] pick(int key, int[] values) {
    int[] picked = new int[members[key].length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[members[key][i]];
    }
    return picked;
  }
}
