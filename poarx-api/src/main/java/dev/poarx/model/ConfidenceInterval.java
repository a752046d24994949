package dev.poarx.model;

/** The ends of a confidence interval. Only poarx implements this interface. */
public interface ConfidenceInterval {
  /** The lower end. */
  double lower();

  /** The upper end. */
  double upper();
}
