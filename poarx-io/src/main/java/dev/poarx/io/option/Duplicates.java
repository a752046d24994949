package dev.poarx.io.option;

/** What to do with rows that share a time stamp. */
public enum Duplicates {
  /** Refuses the table. */
  REFUSE,
  /** Adds up the counts and averages the covariates. */
  SUM,
  /** Keeps the row that stands first in the file. */
  FIRST,
  /** Keeps the row that stands last in the file. */
  LAST
}
