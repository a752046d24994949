package dev.poarx.prediction;

import java.util.List;

/** Intervals that hold a series' whole path at once. Only poarx implements this interface. */
public interface Band {
  /** The series' name. */
  String name();

  /** The interval at each step. */
  List<CountInterval> steps();

  /** The share of the simulated paths that never leave the band: the level, or a little more. */
  double probability();

  /** The Monte Carlo standard error of that share. */
  double probabilityError();
}
