package dev.poarx.bench;

import dev.poarx.io.TableReader;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.table.Table;
import java.nio.file.Path;

/** The paper's data and models, or simulated data of the same shape. */
final class Building {
  /** The rows that the paper fits. */
  static final int ROWS = 4000;

  static final ModelSpec MODEL_4 =
      ModelSpec.of(
              "entries ~ obs(1,2,48,336) + mean(1) + weekday + daytime + event_start",
              "exits ~ obs(1,2,48,336) + mean(1,48) + weekday + daytime + event_end")
          .withPresample(Presample.ZERO);

  static final ModelSpec MODEL_3 = MODEL_4.withCopula("independence");

  private Building() {}

  /** The first rows of the CSV file at a path, or simulated rows if the path is empty. */
  static Table table(String path) {
    return TableReader.create().read(Path.of(path)).slice(0, ROWS);
  }
}
