package dev.poarx.spec;

/** How the coefficients are estimated. */
public enum Method {
  /** Inference functions for margins: each series alone, and then the copula given them. */
  IFM,
  /** The maximum of the joint likelihood, sought from the {@link #IFM} estimate. */
  MLE
}
