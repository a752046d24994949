package dev.poarx.prediction;

import java.util.List;

/**
 * A range of counts for each of several series, and its probability. The ranges are single counts
 * unless the counts spread too widely for that. Only poarx implements this interface.
 */
public interface JointOutcome {
  /** The range of each series. */
  List<CountInterval> counts();

  /** The probability that every series falls in its range. */
  double probability();
}
