package dev.poarx.prediction;

/** The forecast and observed shares of counts up to a value. Only poarx implements it. */
public interface Calibration {
  /** The value. */
  long count();

  /** The mean over the rows of the forecast cdf at the value. */
  double predicted();

  /** The share of the rows whose count is at most the value. */
  double observed();
}
