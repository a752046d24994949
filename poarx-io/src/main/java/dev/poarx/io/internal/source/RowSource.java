package dev.poarx.io.internal.source;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows in the order of their file, each read once. */
public interface RowSource extends Closeable {
  /** Returns the next row, which is valid until the next call, or null at the end. */
  @Nullable Row next() throws IOException;

  Origin origin();

  /** Tells whether the format itself suggests that 1.234 is near one and 1,234 above a thousand. */
  default boolean suggestsDecimalPoint() {
    return false;
  }

  /** Tells whether a blank cell leaves no trace, so that a short row's cells cannot be placed. */
  default boolean losesBlankCells() {
    return false;
  }

  @Override
  default void close() throws IOException {}
}
