package dev.poarx.model.internal;

import dev.poarx.spec.Method;
import dev.poarx.spec.StandardErrors;
import org.jspecify.annotations.Nullable;

/**
 * The record of the fit that gave a model its coefficients.
 *
 * @param fingerprint a hash of the scored counts, which tells whether two fits saw the same data
 */
public record Training(
    Method method,
    StandardErrors standardErrors,
    int scoredRows,
    long fingerprint,
    double logLikelihood,
    boolean converged,
    @Nullable CovarianceMatrix covariance) {

  /** The same record with another covariance. */
  public Training withCovariance(StandardErrors kind, CovarianceMatrix matrix) {
    return new Training(method, kind, scoredRows, fingerprint, logLikelihood, converged, matrix);
  }
}
