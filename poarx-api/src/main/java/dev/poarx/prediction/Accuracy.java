package dev.poarx.prediction;

/**
 * Means over a set of forecasts of one series; NaN if there are none. Only poarx implements this
 * interface.
 */
public interface Accuracy {
  /** The number of forecasts whose count was observed. */
  int forecasts();

  /** Minus the logarithm of the count's probability; lower is better. */
  double logarithmic();

  /** The ranked probability score; lower is better. */
  double rankedProbability();

  /** The distance between the count and the median. */
  double absoluteError();

  /** The squared distance between the count and the mean. */
  double squaredError();

  /** The share of the counts within their 95% interval. */
  double coverage();
}
