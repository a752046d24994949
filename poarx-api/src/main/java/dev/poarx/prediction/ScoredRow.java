package dev.poarx.prediction;

import java.util.Optional;
import java.util.OptionalLong;

/** One count beside its one-step forecast. Only poarx implements this interface. */
public interface ScoredRow {
  /** The row's place in {@link SeriesScore#each}. */
  int index();

  /** The row's place in the table; for a slice, in the table that it was cut from. */
  long row();

  /** The row's time in ISO 8601, if the table has one. */
  Optional<String> time();

  /** The count, unless it is missing. Without it, the numbers below are NaN. */
  OptionalLong count();

  /** The distribution of the count given the rows before it. */
  CountDistribution forecast();

  /** The logarithm of the count's probability. */
  double logProbability();

  /** The two-sided tail probability: twice the smaller of P(Y ≤ y) and P(Y ≥ y), and at most 1. */
  double tailProbability();

  /** The count less its mean, in standard deviations. */
  double pearsonResidual();

  /**
   * A point between F(y − 1) and F(y), drawn with a fixed seed. If the model is right, these are
   * uniform, and those of several series follow the copula.
   */
  double uniformResidual();
}
