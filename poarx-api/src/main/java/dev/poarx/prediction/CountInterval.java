package dev.poarx.prediction;

/** A range of counts, both ends included. Only poarx implements this interface. */
public interface CountInterval {
  /** The least count. */
  long lower();

  /** The greatest count. */
  long upper();

  /** Whether the count lies within the range. */
  default boolean contains(long count) {
    return lower() <= count && count <= upper();
  }
}
