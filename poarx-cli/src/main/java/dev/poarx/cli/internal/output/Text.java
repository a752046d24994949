package dev.poarx.cli.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes lines and aligned tables for people. */
public final class Text {
  /** A long table takes its layout from so many rows, so that it need not be held in memory. */
  private static final int MEASURED_ROWS = 20_000;

  private final Writer output;
  private boolean started;

  Text(Writer output) {
    this.output = output;
  }

  /** Writes a line that starts a paragraph. */
  public Text heading(String text) {
    return started ? line("").line(text) : line(text);
  }

  /** Writes a line. */
  public Text line(String text) {
    try {
      output.append(Printable.of(text)).append('\n');
      started = true;
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a sheet with its columns aligned, leaving out those that are empty. */
  public Text table(Sheet sheet) {
    Block block = new Block(sheet.columns());
    sheet.writeTo(block);
    block.release();
    return this;
  }

  /** Holds back the first rows of a table until it knows the widths. */
  private final class Block implements Sheet.Rows {
    private final List<String> titles;
    private final List<@Nullable Object[]> held = new ArrayList<>();
    private final List<TextColumn> columns = new ArrayList<>();

    Block(List<String> titles) {
      this.titles = titles;
    }

    @Override
    public void add(@Nullable Object... cells) {
      if (!columns.isEmpty()) {
        row(cells);
      } else if (held.add(cells) && held.size() == MEASURED_ROWS) {
        release();
      }
    }

    void release() {
      if (!held.isEmpty()) {
        for (int place = 0; place < titles.size(); place++) {
          columns.add(new TextColumn(titles.get(place), held, place, held.size() < MEASURED_ROWS));
        }
        row(titles.toArray());
        held.forEach(this::row);
        held.clear();
      }
    }

    private void row(@Nullable Object[] cells) {
      StringBuilder row = new StringBuilder();
      for (int place = 0; place < cells.length; place++) {
        columns.get(place).append(cells[place], row);
      }
      line(row.toString().stripTrailing());
    }
  }
}
