package dev.poarx.model;

import dev.poarx.spec.ModelSpec;
import dev.poarx.table.TimeIndex;
import java.util.Map;
import java.util.Optional;

/**
 * A fitted model: its coefficients, and as much of the recent past as a forecast needs. It is
 * immutable and safe to share between threads. Only poarx implements this interface.
 */
public interface Model {
  /** What was fitted. */
  ModelSpec spec();

  /** The coefficients of a series by name, those of its marginal last. */
  Map<String, Double> coefficients(String series);

  /** The copula's parameters by name. */
  Map<String, Double> copulaCoefficients();

  /** The number of rows that the model has seen, in fitting and in updates. */
  long rows();

  /** The time of every row, if the table had one: row 0 is the first that was fitted. */
  Optional<TimeIndex> time();
}
