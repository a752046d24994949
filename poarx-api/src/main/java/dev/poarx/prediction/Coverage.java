package dev.poarx.prediction;

/** How often intervals held the count. Only poarx implements this interface. */
public interface Coverage {
  /** The intervals' level. */
  double level();

  /** The share that they should have held: above the level, since counts are whole. */
  double expected();

  /** The share that they held. */
  double observed();
}
