package dev.poarx.forecast.internal.selection;

import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.family.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A series' equation fitted to the first rows of a study.
 *
 * @param stacked the coefficients of the series, and the levels of those that it reads
 * @param meanRates what stands for each of these series before the first row
 * @param criterion BIC with a correction for few rows, and twice the price of the terms
 */
record Draft(
    Recipe recipe,
    Structure structure,
    double[] stacked,
    double[] meanRates,
    double logLikelihood,
    double[][] curvature,
    double criterion) {
  Equation equation() {
    return structure.equation(0);
  }

  double[] marginalParameters() {
    return equation().marginalParameters(structure.part(stacked, 0));
  }

  /**
   * These coefficients as a start for another equation, if it allows them. New terms start at 0.
   */
  Optional<double[]> startFor(Equation other) {
    Map<String, Double> known = new HashMap<>();
    boolean sameMarginal = other.marginal().name().equals(recipe.marginal());
    for (int place = 0;
        place < (sameMarginal ? equation().size() : equation().firstMarginal());
        place++) {
      known.put(equation().parameters().get(place).name(), stacked[place]);
    }
    double[] start = new double[other.size()];
    for (int place = 0; place < start.length; place++) {
      Parameter parameter = other.parameters().get(place);
      start[place] =
          known.getOrDefault(
              parameter.name(), place < other.firstMarginal() ? 0 : parameter.start());
    }
    boolean alike =
        other.link() == equation().link()
            && other.spec().exposure().equals(equation().spec().exposure())
            // The first feedback has maxima that a search from zero would miss.
            && (equation().meanLags().length > 0 || !other.spec().meanLags().contains(1));
    return alike && Structure.withinLimit(other.persistence(start))
        ? Optional.of(start)
        : Optional.empty();
  }
}
