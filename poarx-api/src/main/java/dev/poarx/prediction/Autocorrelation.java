package dev.poarx.prediction;

import dev.poarx.model.HypothesisTest;
import java.util.Optional;

/** The autocorrelation of residuals. Only poarx implements this interface. */
public interface Autocorrelation {
  /** A copy of the correlations: entry 0 is lag 1. It is empty if the residuals do not vary. */
  double[] values();

  /** The size that 95% of the correlations of white noise stay within. */
  double bound();

  /** Ljung and Box's portmanteau test that all are zero, unless there are none. */
  Optional<HypothesisTest> portmanteau();
}
