package dev.poarx.io.internal.settings;

import dev.poarx.error.InvalidInputException;

/** The limits on a table's size. */
public final class TableLimits {
  public static final int ROWS = 50_000_000;
  public static final int COLUMNS = 20_000;
  public static final int CELL_LENGTH = 100_000;
  public static final int ROW_LENGTH = 4_000_000;

  /** Different texts in a column that is no key; past it the column alone is refused. */
  public static final int LABELS = 100_000;

  public static final int LABEL_CHARACTERS = 10_000_000;
  public static final int LONGEST_GAP = 1_000_000;
  public static final int ABSENT_ROWS = 5_000_000;
  public static final int ABSENT_CELLS = 20_000_000;

  /** Any packed file may unpack to this many bytes; a larger one must keep to the ratio. */
  public static final long FREELY_UNPACKED = 64L << 20;

  public static final int PACKING_RATIO = 200;
  public static final long UNPACKED = 8L << 30;

  private TableLimits() {}

  /** Returns the refusal of {@code subject}, which has more than {@code limit} of something. */
  public static InvalidInputException exceeded(
      String subject, long limit, String things, String remedy) {
    return new InvalidInputException(
        subject + " has more than " + limit + " " + things + ", which is the limit. " + remedy);
  }
}
