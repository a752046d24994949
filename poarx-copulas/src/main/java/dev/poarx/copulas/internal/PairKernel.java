package dev.poarx.copulas.internal;

import dev.poarx.family.Cells;

/**
 * The quick route for two series at one value of rho: a rectangle's probability and the derivatives
 * of its logarithm, in plain doubles. One kernel is used by one thread.
 */
abstract class PairKernel {
  /** Smaller probabilities are left to the route that works in logarithms. */
  static final double SMALLEST = 1e-150;

  double probability;
  double score;
  double curvature;

  /** Sets the three results for a row, or returns false if they would not be accurate. */
  abstract boolean evaluate(Cells first, Cells second, int row);
}
