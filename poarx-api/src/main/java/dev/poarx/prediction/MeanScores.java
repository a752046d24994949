package dev.poarx.prediction;

/**
 * One series' losses per row; lower is better. Below, p is the probability of the observed count y,
 * |p|² the sum of all squared probabilities, and m and σ² the mean and variance. Every loss is NaN
 * if no row was scored, and infinite if a count was impossible. Only poarx implements this
 * interface.
 */
public interface MeanScores {
  /** The series' name. */
  String name();

  /** The number of counts that were scored. */
  int rows();

  /** −log p. */
  double logarithmic();

  /** −2p + |p|². */
  double quadratic();

  /** −p / |p|. */
  double spherical();

  /** The sum over k of (F(k) − [y ≤ k])². */
  double rankedProbability();

  /** ((y − m) / σ)² + 2 log σ. */
  double dawidSebastiani();

  /** (y − m)². */
  double squaredError();
}
