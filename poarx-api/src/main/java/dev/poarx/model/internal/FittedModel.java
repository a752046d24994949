package dev.poarx.model.internal;

import dev.poarx.error.InvalidInputException;
import dev.poarx.model.Model;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.TimeIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a model stores, and so all that its file holds. Its maps keep their order and cannot be
 * changed, and no one writes to its arrays.
 *
 * @param series one for each series of the specification
 * @param levels for each factor() and calendar() term, as a formula spells it, its levels in order
 */
public record FittedModel(
    ModelSpec spec,
    List<FittedSeries> series,
    Map<String, Double> copulaCoefficients,
    Map<String, List<String>> levels,
    Origin origin,
    History history,
    RecentCounts recent,
    Training training)
    implements Model {

  /** The contents of a model. */
  public static FittedModel of(Model model) {
    if (model instanceof FittedModel fitted) {
      return fitted;
    }
    throw new InvalidInputException(
        "This model was not made by poarx. Use one from a fit or from a model file.");
  }

  @Override
  public Map<String, Double> coefficients(String name) {
    return series.get(spec.indexOf(name)).coefficients();
  }

  @Override
  public long rows() {
    return history.rows();
  }

  @Override
  public Optional<TimeIndex> time() {
    return Optional.ofNullable(origin.time());
  }

  /** The same model after more counts, by series and row, which left this history. */
  public FittedModel after(double[][] counts, History later) {
    RecentCounts last = recent.followedBy(counts, spec, origin);
    return new FittedModel(spec, series, copulaCoefficients, levels, origin, later, last, training);
  }

  /** The same model with another record of its fit. */
  public FittedModel withTraining(Training other) {
    return new FittedModel(
        spec, series, copulaCoefficients, levels, origin, history, recent, other);
  }

  @Override
  public String toString() {
    return "Model of " + spec + " after " + rows() + " rows";
  }
}
