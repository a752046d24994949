package dev.poarx.io.internal.cell;

/** What a cell looks like. */
public enum CellKind {
  MISSING,
  NUMBER,
  DATE,
  CLOCK,
  TEXT;

  public boolean isValue() {
    return this != MISSING && this != TEXT;
  }
}
