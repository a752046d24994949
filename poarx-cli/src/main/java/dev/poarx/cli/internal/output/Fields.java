package dev.poarx.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects named values into a sheet of one row. */
public final class Fields {
  private final List<String> names = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();

  public Fields add(String name, @Nullable Object value) {
    names.add(name);
    values.add(value);
    return this;
  }

  public Sheet sheet(String name) {
    return new Sheet(name, names, rows -> rows.add(values.toArray()));
  }
}
