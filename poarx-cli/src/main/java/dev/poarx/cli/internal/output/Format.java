package dev.poarx.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The forms in which a result is printed. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  /** CSV with semicolons and decimal commas, named as in R. */
  CSV2;

  /** Whether the format holds one table. */
  public boolean isCsv() {
    return this == CSV || this == CSV2;
  }

  /** Prints the result; as CSV, the named table or else its first. */
  public void print(Result result, @Nullable String table, Writer output) throws IOException {
    switch (this) {
      case TEXT -> result.text(new Text(output));
      case JSON -> Json.print(result, output);
      case CSV, CSV2 -> Csv.print(Sheet.find(result.sheets(), table), this == CSV2, output);
    }
    output.flush();
  }
}
