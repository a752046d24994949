package dev.poarx.io.internal.sheet;

import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives blank and repeated headers names that a formula can use. */
final class ColumnNames {
  private ColumnNames() {}

  /** Returns the columns with distinct names; a repeated name itself is refused when used. */
  static List<SheetColumn> distinct(List<SheetColumn> columns) {
    Map<String, List<SheetColumn>> byName = new LinkedHashMap<>();
    for (SheetColumn column : columns) {
      List<SheetColumn> namesakes = byName.getOrDefault(column.name(), new ArrayList<>());
      if (namesakes.isEmpty() || !namesakes.get(0).data().equals(column.data())) {
        namesakes.add(column);
      }
      byName.put(column.name(), namesakes);
    }
    Set<String> taken = new HashSet<>(byName.keySet());
    List<SheetColumn> distinct = new ArrayList<>();
    for (List<SheetColumn> namesakes : byName.values()) {
      SheetColumn first = namesakes.get(0);
      if (namesakes.size() == 1) {
        distinct.add(first);
        continue;
      }
      List<String> names = new ArrayList<>();
      for (SheetColumn column : namesakes) {
        String name = first.name() + "_" + (names.size() + 1);
        while (!taken.add(name)) {
          name += "_";
        }
        names.add(name);
        distinct.add(new SheetColumn(name, column.data(), column.stamps()));
      }
      String refusal =
          "Several columns are named "
              + Names.quote(first.name())
              + ". Call them "
              + Names.list(names)
              + ", from left to right, or rename them with --columns.";
      distinct.add(
          new SheetColumn(first.name(), first.data().withRefusal(refusal).unlisted(), null));
    }
    return distinct;
  }
}
