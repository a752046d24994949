package dev.poarx.spec;

/** How the covariance of the estimates is found. */
public enum StandardErrors {
  /** D⁻¹ M D⁻ᵀ, from the observed derivative of the scores and the sum of their outer products. */
  SANDWICH,
  /** From the conditional Fisher information, which holds only if the families are right. */
  MODEL,
  /** From refits to data simulated from the fitted model. */
  BOOTSTRAP,
  /** Not at all, which saves time when only forecasts are wanted. */
  NONE
}
