package dev.poarx.model;

/** The part of a fit that concerns the copula. Only poarx implements this interface. */
public interface CopulaFit extends Estimates {
  /** Kendall's tau of the copula between two series. Ties make that of the counts smaller. */
  double kendallTau(String first, String second);

  /** The standard error of the fit's log-likelihood where the copula estimates it; otherwise 0. */
  double logLikelihoodError();
}
