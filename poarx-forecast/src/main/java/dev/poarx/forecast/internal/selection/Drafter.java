package dev.poarx.forecast.internal.selection;

import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.design.Source;
import dev.poarx.estimation.internal.fit.Margins;
import dev.poarx.estimation.internal.fit.Problem;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.estimation.internal.optimise.Newton;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.estimation.internal.process.Recursion;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.search.MarginSearch;
import dev.poarx.estimation.internal.search.Plan;
import dev.poarx.family.CountMarginal;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.internal.Origin;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Fits one series' recipes, for one thread. Unlike a whole fit it shares the covariates between
 * recipes, starts from a neighbour's coefficients, and holds the other series at their means.
 */
final class Drafter {
  private static final int COUNTS_PER_COEFFICIENT = 4;
  private static final int MOST_COEFFICIENTS = 100;

  /** Feedback that sums to more than this never forgets its start. */
  private static final double MOST_FEEDBACK = 0.999;

  private final Study study;
  private final int series;
  private final Families families;
  private final Map<String, List<String>> levels;
  private final Source source;
  private final long mostCoefficients;

  Drafter(Study study, int series, Pantry pantry, Families families) {
    this.study = study;
    this.series = series;
    this.families = families;
    levels = pantry.levels();
    source = new Source(study.table(), 0, study.table().time().orElse(null), levels, null);
    long early =
        Arrays.stream(study.counts()[series], 0, study.early()).filter(Double::isFinite).count();
    mostCoefficients = Math.max(1, Math.min(MOST_COEFFICIENTS, early / COUNTS_PER_COEFFICIENT));
  }

  /** BIC's charge for so many coefficients, with AICc's correction for few rows. */
  static double penalty(int coefficients, int rows) {
    return coefficients
        * (Math.log(rows) + 2.0 * (coefficients + 1) / Math.max(1, rows - coefficients - 1));
  }

  SeriesSpec spec(Recipe recipe) {
    return recipe.spec(study.series().get(series));
  }

  /** Whether the recipe is coherent, and small enough for the earliest fit. */
  boolean suits(Recipe recipe) {
    return recipe.isCoherent() && structure(recipe).equation(0).size() <= mostCoefficients;
  }

  /**
   * Fits the first rows, from a neighbour's coefficients if they serve; or throws why it cannot.
   */
  Draft fit(Recipe recipe, int rows, @Nullable Draft neighbour) {
    Structure structure = structure(recipe);
    Inputs inputs = new Inputs(structure, source, rows);
    List<Sample> samples = new ArrayList<>();
    for (double[] counts : counts(structure)) {
      samples.add(new Sample(Arrays.copyOf(counts, rows), inputs.exposures(samples.size()), 0));
    }
    int scored = samples.get(0).scoredCounts().length;
    Problem problem =
        new Problem(new Plan(structure), Origin.of(study.table(), 0), inputs, samples, scored);
    MarginSearch search =
        new MarginSearch(
            problem.plan(), 0, new Margins(problem).all().subList(0, 1), Workers.of(1));
    Equation equation = structure.equation(0);
    Newton.Outcome outcome =
        Optional.ofNullable(neighbour)
            .flatMap(near -> near.startFor(equation))
            .flatMap(start -> converged(search, start))
            .orElseGet(() -> search.fromData(inputs));
    if (!outcome.converged()) {
      throw new NumericalException(
          "The fit did not converge."
              + (outcome.obstacle() == null ? "" : " " + outcome.obstacle().getMessage()));
    }
    double[] meanRates = samples.stream().mapToDouble(Sample::meanRate).toArray();
    double[] stacked = Arrays.copyOf(outcome.point(), structure.size());
    System.arraycopy(meanRates, 1, stacked, equation.size(), meanRates.length - 1);
    double criterion = penalty(equation.size(), scored) + 2 * (recipe.price() - outcome.value());
    return new Draft(recipe, structure, stacked, meanRates, criterion);
  }

  /** Whether the draft's means come to depend on the counts alone, and not on their own start. */
  static boolean forgets(Draft draft) {
    Equation equation = draft.equation();
    return Arrays.stream(draft.stacked(), equation.firstMean(), equation.firstRegressor())
            .map(Math::abs)
            .sum()
        < MOST_FEEDBACK;
  }

  /** The one-step mean of every row of the study, fitted or later. */
  double[] means(Draft draft) {
    Structure structure = draft.structure();
    Inputs inputs = new Inputs(structure, source, study.rows());
    return new Recursion(structure, draft.stacked(), draft.meanRates(), inputs, null)
        .filter(counts(structure))[0];
  }

  /** Centred Pearson residuals; 0 where the count is missing. */
  double[] residuals(Draft draft) {
    double[] means = means(draft);
    double[] counts = study.counts()[series];
    double[] parameters = draft.marginalParameters();
    CountMarginal marginal = draft.equation().marginal();
    double[] residuals = new double[means.length];
    for (int row : Study.observed(counts)) {
      double error = counts[row] - means[row];
      residuals[row] =
          error == 0 ? 0 : error / Math.sqrt(marginal.variance(means[row], parameters));
    }
    return residuals;
  }

  private static Optional<Newton.Outcome> converged(MarginSearch search, double[] start) {
    try {
      return Optional.of(search.from(start)).filter(Newton.Outcome::converged);
    } catch (NumericalException poorStart) {
      // The search from the data comes next, and reports a fault that is not the start's.
      return Optional.empty();
    }
  }

  private Structure structure(Recipe recipe) {
    SeriesSpec own = spec(recipe);
    List<SeriesSpec> all = new ArrayList<>(List.of(own));
    for (String name : own.crossLags().keySet()) {
      SeriesSpec other = SeriesSpec.named(name);
      all.add(own.exposure().map(other::withExposure).orElse(other));
    }
    return Structure.of(ModelSpec.of(all).withCopula(ModelSpec.of(own).copula()), levels, families);
  }

  private double[][] counts(Structure structure) {
    return structure.spec().seriesNames().stream()
        .map(name -> study.counts()[study.series().indexOf(name)])
        .toArray(double[][]::new);
  }
}
