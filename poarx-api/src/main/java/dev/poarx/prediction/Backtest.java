package dev.poarx.prediction;

import java.util.List;

/**
 * Scores from a rolling origin. The inherited ones are those of the first step after each origin.
 * Only poarx implements this interface.
 */
public interface Backtest extends Scores {
  /** The number of origins. */
  int origins();

  /** The number of rows that the seasonal naive forecast looks back. */
  int season();

  /** Whether every fit converged. */
  boolean converged();

  /** The series, in the order of the specification. */
  List<Series> series();

  /** One series' accuracy beside that of the naive forecast. Only poarx implements it. */
  interface Series {
    /** The series' name. */
    String name();

    /** The model's accuracy at each step of the horizon. */
    List<Accuracy> steps();

    /** The seasonal naive forecast's accuracy at each step, on the same counts. */
    List<Accuracy> naiveSteps();

    /** The model's accuracy over all steps. */
    Accuracy overall();

    /** The seasonal naive forecast's accuracy over all steps. */
    Accuracy naiveOverall();
  }
}
