package dev.poarx.prediction;

import java.util.List;

/** How well one-step forecasts did. It is immutable. Only poarx implements this interface. */
public interface Scores {
  /** The number of rows that were scored: not dropped, and not wholly missing. */
  int rows();

  /** The sum of the rows' joint log-probabilities; higher is better. */
  double logScore();

  /** The series' mean losses, in the order of the specification. */
  List<MeanScores> meanScores();

  /** What the user should know before trusting the scores. */
  List<String> warnings();
}
