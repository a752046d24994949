package dev.poarx.cli.internal.report;

import dev.poarx.model.Model;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.prediction.Score;
import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Where rows lie: at times, or else at their numbers.
 *
 * @param rowsBefore how many rows of the user's table come before row 0
 */
record Axis(Optional<TimeIndex> time, long rowsBefore) {
  /** The axis whose row 0 is this row of a model. */
  static Axis of(Model model, long row) {
    return new Axis(
        model.time().map(time -> time.shifted(row)),
        FittedModel.of(model).origin().firstRow() + row);
  }

  static Axis of(Table table) {
    return new Axis(table.time(), table.firstRow());
  }

  static Axis of(Score score) {
    return new Axis(score.time(), score.series().get(0).each().get(0).row());
  }

  String label(long row) {
    return time.map(index -> index.stamp(row).replace('T', ' '))
        .orElseGet(() -> "row " + Words.whole(rowsBefore + row + 1));
  }

  /** "728 rows, 2024-01-01 to 2025-12-28". */
  String span(int rows, String noun) {
    return Words.counted(rows, noun) + ", " + label(0) + (rows > 1 ? " to " + label(rows - 1) : "");
  }

  /**
   * A timeline whose points lie at start + unit × x. Times are milliseconds on the table's own
   * clock, so that the reader's time zone has no say.
   */
  Chart timeline(int[] rows) {
    long[] places = new long[rows.length];
    long unit = 0;
    for (int point = 0; point < rows.length; point++) {
      // The hour that repeats when clocks go back is drawn at one place, for an axis cannot turn.
      places[point] = Math.max(place(rows[point]), point == 0 ? Long.MIN_VALUE : places[point - 1]);
      unit = ArithmeticUtils.gcd(unit, places[point] - places[0]);
    }
    long step = Math.max(1, unit);
    return Chart.of("timeline", time.isPresent() ? "" : "Row", "")
        .with("scale", time.isPresent() ? "time" : "row")
        .with("start", places[0])
        .with("unit", step)
        .with("x", Arrays.stream(places).map(place -> (place - places[0]) / step).boxed().toList());
  }

  private long place(int row) {
    return time.isPresent()
        ? time.get().dateTime(row).toInstant(ZoneOffset.UTC).toEpochMilli()
        : rowsBefore + row + 1;
  }
}
