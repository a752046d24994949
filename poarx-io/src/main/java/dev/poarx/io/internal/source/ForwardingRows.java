package dev.poarx.io.internal.source;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Another source's rows, for a subclass to change one aspect of. */
public abstract class ForwardingRows implements RowSource {
  private final RowSource rows;

  protected ForwardingRows(RowSource rows) {
    this.rows = rows;
  }

  @Override
  public @Nullable Row next() throws IOException {
    return rows.next();
  }

  @Override
  public Origin origin() {
    return rows.origin();
  }

  @Override
  public boolean suggestsDecimalPoint() {
    return rows.suggestsDecimalPoint();
  }

  @Override
  public boolean losesBlankCells() {
    return rows.losesBlankCells();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
