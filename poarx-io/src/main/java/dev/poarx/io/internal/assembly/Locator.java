package dev.poarx.io.internal.assembly;

import dev.poarx.io.internal.sheet.Lines;
import dev.poarx.io.internal.time.Timeline;
import java.util.List;
import java.util.function.IntFunction;

/** Says which line of the file a table's row came from. */
record Locator(int[] origins, Lines lines, Timeline times) implements IntFunction<String> {
  static Locator of(int[] origins, Lines lines, Timeline timeline) {
    // The slots are as long as the table and of no further use.
    Timeline times = new Timeline(timeline.grid(), new int[0], 0, timeline.index(), List.of());
    return new Locator(origins, lines, times);
  }

  @Override
  public String apply(int row) {
    return origins[row] < 0 ? "the absent row " + times.text(row) : lines.locate(origins[row]);
  }
}
