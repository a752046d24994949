package dev.poarx.io.internal.assembly;

import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.time.Timeline;
import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import dev.poarx.table.internal.ColumnData;
import dev.poarx.table.internal.Grid;
import dev.poarx.table.internal.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A table's columns as they are gathered, filled as the user asked. */
final class Draft {
  private final Map<String, ColumnData> columns = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Settings settings;
  private final Set<String> unusedFills;

  Draft(Settings settings) {
    this.settings = settings;
    this.unusedFills = new TreeSet<>(settings.fills.keySet());
  }

  boolean has(String name) {
    return columns.containsKey(name);
  }

  void warn(List<String> more) {
    warnings.addAll(more);
  }

  /**
   * Adds a column, under a longer name if its own is taken.
   *
   * @param source the name of the file's column that it comes from
   */
  void add(String name, String source, ColumnData cells) {
    String rule = settings.fills.get("");
    boolean named = false;
    for (Map.Entry<String, String> fill : settings.fills.entrySet()) {
      String wanted = Names.fold(fill.getKey());
      if (wanted.equals(Names.fold(name)) || wanted.equals(Names.fold(source))) {
        rule = fill.getValue();
        named = true;
        unusedFills.remove(fill.getKey());
      }
    }
    String free = name;
    while (has(free)) {
      free += "_";
    }
    columns.put(free, rule == null ? cells : Fills.apply(cells, rule, named));
  }

  Table build(Timeline timeline, Locator locator) {
    unusedFills.remove("");
    for (String name : unusedFills) {
      Names.require(List.copyOf(columns.keySet()), name);
    }
    Table.Builder table = Table.builder().locator(locator);
    for (Map.Entry<String, ColumnData> column : columns.entrySet()) {
      table.column(column.getKey(), column.getValue());
    }
    for (String warning : warnings) {
      table.warning(warning);
    }
    Grid grid = timeline.grid();
    if (grid != null) {
      table.time(TimeIndex.parse(grid.toString()));
    }
    return table.build();
  }
}
