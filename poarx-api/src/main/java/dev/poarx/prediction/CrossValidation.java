package dev.poarx.prediction;

import java.util.List;

/**
 * Scores from overlapping folds. Each row's score is its mean over the windows that do not hold it.
 * Only poarx implements this interface.
 */
public interface CrossValidation extends Scores {
  /** The folds, in time order. */
  List<Fold> folds();

  /** One window and how its fit did on the other rows. Only poarx implements this interface. */
  interface Fold {
    /** The window's first row. */
    int from();

    /** The row after its last. */
    int to();

    /** Whether its fit converged. */
    boolean converged();

    /** The number of scored rows outside it. */
    int rows();

    /** The sum of their joint log-probabilities. */
    double logScore();
  }
}
