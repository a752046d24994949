package dev.poarx.io.internal.assembly;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import dev.poarx.table.internal.Names;
import dev.poarx.table.internal.Step;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sheet's groups. Each is put together when it is asked for, so its faults are its own. */
public final class SheetGroups implements TableGroups {
  private static final String BLANK = "(blank)";

  private final Assembler assembler;
  private final Map<String, int[]> rows = new TreeMap<>();
  private final List<String> keys;
  private final @Nullable Step step;
  private final @Nullable String blankRefusal;

  /** Splits the sheet by the key column. */
  public SheetGroups(Sheet sheet, Settings settings, String keyColumn) {
    assembler = new Assembler(sheet, settings, keyColumn);
    Keys split = Keys.of(sheet.column(keyColumn).data(), assembler.allRows());
    int[] largest = {};
    String refusal = null;
    for (int key = 0; key < split.names().size(); key++) {
      int[] members = split.members()[key];
      String name = split.names().get(key);
      rows.put(name.isEmpty() ? BLANK : name, members);
      largest = members.length > largest.length ? members : largest;
      if (name.isEmpty()) {
        refusal =
            "Column "
                + Names.quote(keyColumn)
                + ", "
                + sheet.lines().locate(members[0])
                + ": the cell is blank, so the row belongs to no group.";
      }
    }
    keys = List.copyOf(rows.keySet());
    step = assembler.step(largest);
    blankRefusal = refusal;
  }

  @Override
  public List<String> keys() {
    return keys;
  }

  @Override
  public Table table(String key) {
    int[] members = rows.get(key);
    if (members == null) {
      throw new InvalidInputException("There is no group " + Names.quote(key) + ".");
    }
    if (blankRefusal != null && key.equals(BLANK)) {
      throw new InvalidInputException(blankRefusal);
    }
    return assembler.table(members, step);
  }
}
