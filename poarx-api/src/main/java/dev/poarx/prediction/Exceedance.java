package dev.poarx.prediction;

/** The chance of a count above a threshold. Only poarx implements this interface. */
public interface Exceedance {
  /** The chance that it happens at any step of the horizon. */
  double probability();

  /** The Monte Carlo standard error of that chance. */
  double probabilityError();

  /** For each step, the chance that it has happened by then. */
  double[] byStep();
}
