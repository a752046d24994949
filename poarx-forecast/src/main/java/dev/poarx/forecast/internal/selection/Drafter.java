package dev.poarx.forecast.internal.selection;

import dev.poarx.error.NumericalException;
import dev.poarx.error.PoarxException;
import dev.poarx.estimation.internal.design.Source;
import dev.poarx.estimation.internal.fit.Margins;
import dev.poarx.estimation.internal.fit.Problem;
import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.estimation.internal.optimise.Newton;
import dev.poarx.estimation.internal.process.Baselines;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.estimation.internal.process.Recursion;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.search.MarginSearch;
import dev.poarx.estimation.internal.search.Plan;
import dev.poarx.family.CountMarginal;
import dev.poarx.family.Parameter;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.internal.Origin;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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

  /** Below this, exp(c + η·x) has stopped describing the counts and is on its way to zero. */
  private static final double LEAST_BASELINE = 1e-20;

  /** The factor by which a quadratic approximation may miss a change of the log-likelihood. */
  private static final double OPTIMISM = 1.4;

  private final Study study;
  private final int series;
  private final Families families;
  private final Map<String, List<String>> levels;
  private final Source source;
  private final int observed;
  private final Map<Recipe, Structure> structures = new HashMap<>();
  private final long mostCoefficients;

  Drafter(Study study, int series, Pantry pantry, Families families) {
    this.study = study;
    this.series = series;
    this.families = families;
    levels = pantry.levels();
    source = new Source(study.table(), 0, study.table().time().orElse(null), levels, null);
    observed = Study.observed(study.counts()[series]).length;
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
    Problem problem = problem(structure(recipe), rows);
    MarginLikelihood likelihood = new Margins(problem).all().get(0);
    MarginSearch search = new MarginSearch(problem.plan(), 0, List.of(likelihood), Workers.of(1));
    Equation equation = likelihood.equation();
    Newton.Outcome outcome =
        Optional.ofNullable(neighbour)
            .flatMap(near -> near.startFor(equation))
            .flatMap(start -> converged(search, start))
            .orElseGet(() -> search.fromData(problem.inputs()));
    if (!outcome.converged()) {
      throw new NumericalException(
          "The fit did not converge."
              + (outcome.obstacle() == null ? "" : " " + outcome.obstacle().getMessage()));
    }
    if (rows == study.rows()) {
      requireSound(equation, outcome.point(), problem.inputs());
    }
    double[] meanRates = problem.samples().stream().mapToDouble(Sample::meanRate).toArray();
    double[] stacked = Arrays.copyOf(outcome.point(), problem.structure().size());
    System.arraycopy(meanRates, 1, stacked, equation.size(), meanRates.length - 1);
    double criterion = criterion(recipe, equation, outcome.value());
    return new Draft(
        recipe,
        problem.structure(),
        stacked,
        meanRates,
        outcome.value(),
        likelihood.exact().curvature(),
        criterion);
  }

  /**
   * A hopeful estimate of a recipe's criterion, if it only adds terms to a draft of all rows or
   * only drops some; otherwise NaN. It costs one pass over the rows at most.
   */
  double hope(Recipe recipe, Draft held) {
    Structure structure = structure(recipe);
    Equation equation = structure.equation(0);
    Optional<double[]> start = held.startFor(equation);
    List<String> before = held.equation().parameters().stream().map(Parameter::name).toList();
    List<String> after = equation.parameters().stream().map(Parameter::name).toList();
    double change = Double.NaN;
    if (start.isPresent() && after.containsAll(before)) {
      MarginLikelihood likelihood = new Margins(problem(structure, study.rows())).all().get(0);
      likelihood.moveTo(start.get());
      change =
          OPTIMISM * Quadratic.gain(likelihood.approximate(), start.get(), equation.parameters());
    } else if (start.isPresent() && before.containsAll(after)) {
      change =
          -Quadratic.loss(
                  held.curvature(), held.stacked(), place -> !after.contains(before.get(place)))
              / OPTIMISM;
    }
    return criterion(recipe, equation, held.logLikelihood() + change);
  }

  private double criterion(Recipe recipe, Equation equation, double logLikelihood) {
    double price = recipe.price() + Recipe.DOUBT * (equation.size() - equation.firstMarginal());
    return penalty(equation.size(), observed) + 2 * (price - logLikelihood);
  }

  /**
   * Refuses maxima that describe the fitted rows by an accident that later rows will not repeat.
   */
  private static void requireSound(Equation equation, double[] point, Inputs inputs) {
    if (Arrays.stream(point, equation.firstMean(), equation.firstRegressor()).map(Math::abs).sum()
        > MOST_FEEDBACK) {
      throw new NumericalException("The feedback is too strong to forget the first rows.");
    }
    if (equation.link() == Link.ADDITIVE) {
      double[] baselines = new double[inputs.rows()];
      Baselines.fill(equation, point, inputs.regressors(0), baselines);
      if (Arrays.stream(baselines).anyMatch(baseline -> baseline < LEAST_BASELINE)) {
        throw new NumericalException("The covariates' coefficients run off to infinity.");
      }
    }
  }

  private Problem problem(Structure structure, int rows) {
    Inputs inputs = new Inputs(structure, source, rows);
    List<Sample> samples = new ArrayList<>();
    for (double[] counts : counts(structure)) {
      samples.add(new Sample(Arrays.copyOf(counts, rows), inputs.exposures(samples.size()), 0));
    }
    return new Problem(
        new Plan(structure),
        Origin.of(study.table(), 0),
        inputs,
        samples,
        samples.get(0).scoredCounts().length);
  }

  /** The one-step mean of every row of the study, fitted or later. */
  double[] means(Draft draft) {
    Structure structure = draft.structure();
    Inputs inputs = new Inputs(structure, source, study.rows());
    return new Recursion(structure, draft.stacked(), draft.meanRates(), inputs, null)
        .filter(counts(structure))[0];
  }

  /** Pearson residuals; 0 where the count is missing. */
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
    } catch (PoarxException poorStart) {
      // The search from the data comes next, and reports a fault that is not the start's.
      return Optional.empty();
    }
  }

  private Structure structure(Recipe recipe) {
    return structures.computeIfAbsent(recipe, this::resolve);
  }

  private Structure resolve(Recipe recipe) {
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
