package dev.poarx.prediction;

import java.util.List;

/**
 * Answers about several series or steps together. No path is stored: each call simulates the
 * forecast's paths again from its seed, so keep what it returns. Where a method takes names of
 * series, none stands for all. Only poarx implements this interface.
 */
public interface JointForecast {
  /**
   * The exact probability, at the estimated coefficients, that the next row has these counts, one
   * for each series.
   */
  double nextProbability(int... counts);

  /**
   * The exact joint pmf of the next row at the estimated coefficients, one outcome for each
   * combination of counts. It leaves out less than 1e-12 in each tail of each series.
   *
   * @throws dev.poarx.error.InvalidInputException if that is more than a million outcomes
   */
  List<JointOutcome> nextPmf(String... series);

  /** For each step, the smallest region of up to five series that has the level's probability. */
  List<JointRegion> regions(double level, String... series);

  /** For each series, a band that holds its whole path with the level's probability. */
  List<Band> bands(double level);

  /** The forecast of the sum across series. */
  SeriesForecast sum(String... series);

  /** The chance that one series, or the sum of several, passes a threshold within the horizon. */
  Exceedance exceedance(long threshold, String... series);
}
