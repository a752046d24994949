package dev.poarx.cli.internal.results;

import dev.poarx.table.TimeIndex;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The time stamps of rows that may have none. */
final class Times {
  private Times() {}

  static @Nullable String stamp(Optional<TimeIndex> time, long row) {
    return time.isPresent() ? time.get().stamp(row) : null;
  }
}
