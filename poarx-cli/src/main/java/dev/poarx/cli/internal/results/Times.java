package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.table.TimeIndex;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time stamps of rows that may have none. */
final class Times {
  private Times() {}

  static @Nullable String stamp(Optional<TimeIndex> time, long row) {
    return time.isPresent() ? time.get().stamp(row) : null;
  }

  /** A sheet with a row for each step: its number from 1, its time, and then these columns. */
  static <T> Sheet byStep(
      String name,
      List<String> columns,
      Optional<TimeIndex> time,
      List<T> steps,
      Function<T, List<?>> cells) {
    return new Sheet(
        name,
        Stream.concat(Stream.of("step", "time"), columns.stream()).toList(),
        rows -> {
          for (int step = 0; step < steps.size(); step++) {
            rows.add(
                Sheet.join(
                    step + 1,
                    Sheet.join(stamp(time, step), cells.apply(steps.get(step)).toArray())));
          }
        });
  }
}
