package dev.poarx.forecast.internal.forecast;

import dev.poarx.error.InvalidInputException;
import dev.poarx.forecast.internal.distribution.Probabilities;

/** How many of the simulated paths a region or band must hold. */
final class Shares {
  /** With fewer paths outside, the edge is mostly chance. */
  private static final int FEWEST_OUTSIDE = 5;

  private Shares() {}

  /** The share of n paths, (n + 1) level / n, that makes the level hold for a new one. */
  static double needed(double level, int paths) {
    double fewest = Math.ceil(FEWEST_OUTSIDE / (1 - Probabilities.check("A level", level)) - 1e-6);
    if (paths < fewest) {
      throw new InvalidInputException(
          "A joint level of "
              + level
              + " needs at least "
              + Math.round(fewest)
              + " paths, not "
              + paths
              + ". Raise --paths.");
    }
    return level * (paths + 1.0) / paths;
  }
}
