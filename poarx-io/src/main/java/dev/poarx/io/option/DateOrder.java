package dev.poarx.io.option;

/** The order of the parts in a date such as 01/02/03. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Year, month, day. */
  YMD
}
