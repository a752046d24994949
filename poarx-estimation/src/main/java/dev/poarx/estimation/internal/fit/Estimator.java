package dev.poarx.estimation.internal.fit;

import dev.poarx.estimation.internal.inference.Identification;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.result.Estimate;
import dev.poarx.estimation.internal.result.SeriesRows;
import dev.poarx.family.Parameter;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.model.internal.FittedSeries;
import dev.poarx.model.internal.RecentCounts;
import dev.poarx.model.internal.Training;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fits models. It keeps nothing between calls, and is safe to share between threads. */
public final class Estimator {
  private final Families families;
  private final Workers workers;

  /** An estimator that knows these families. */
  public Estimator(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** Fits a model. A bootstrap's covariance is left to {@link FitResult#withCovariance}. */
  public FitResult fit(Table table, ModelSpec spec, FitOptions options) {
    return fit(table, spec, options, 0);
  }

  /** Fits a model to rows that start at a position, from which trends and seasons count on. */
  public FitResult fit(Table table, ModelSpec spec, FitOptions options, long position) {
    Problem problem = Problem.of(table, spec, position, families);
    Maximum maximum = new Maximum(problem, options.method(), workers);
    Identification identification = Uncertainty.identify(maximum);
    List<String> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(Warnings.of(maximum, families));
    warnings.addAll(identification.warnings());
    boolean[] identified = new boolean[maximum.stacked.length];
    for (int place = 0; place < identified.length; place++) {
      identified[place] = identification.isIdentified(place);
    }
    FitResult result =
        new FitResult(
            model(maximum, options),
            new Estimate(problem.plan(), maximum.stacked, identified),
            maximum.margins.all().stream().map(SeriesRows::of).toList(),
            maximum.dependence.error(),
            warnings);
    StandardErrors kind = options.standardErrors();
    if (kind == StandardErrors.BOOTSTRAP || kind == StandardErrors.NONE) {
      return result;
    }
    return Uncertainty.covariance(maximum, kind, identification.included())
        .map(covariance -> result.withCovariance(kind, covariance, caveats(maximum, kind)))
        .orElseGet(
            () ->
                result.withWarning(
                    "There are no standard errors, because the likelihood is flat or not concave at the estimates: some coefficients are not identified. Use fewer terms."));
  }

  private static List<String> caveats(Maximum maximum, StandardErrors kind) {
    boolean overlooksDependence =
        kind == StandardErrors.MODEL
            && maximum.problem.groupSize() > 1
            && maximum.dependence.joinsSeries()
            && maximum.joint() == null;
    return overlooksDependence
        ? List.of(
            "--se model takes pooled series for independent, so its errors may be too small. Use --se sandwich.")
        : List.of();
  }

  private static FittedModel model(Maximum maximum, FitOptions options) {
    Problem problem = maximum.problem;
    Structure structure = problem.structure();
    List<FittedSeries> series = new ArrayList<>();
    for (int index = 0; index < structure.dimension(); index++) {
      series.add(
          new FittedSeries(
              byName(
                  structure.equation(index).parameters(), structure.part(maximum.stacked, index)),
              problem.samples().get(index).meanRate()));
    }
    return new FittedModel(
        structure.spec(),
        List.copyOf(series),
        byName(
            structure.copulaParameters(), structure.part(maximum.stacked, structure.dimension())),
        structure.levels(),
        problem.origin(),
        maximum.margins.history(),
        RecentCounts.none(series.size())
            .followedBy(
                problem.samples().stream().map(Sample::counts).toArray(double[][]::new),
                structure.spec(),
                problem.origin()),
        new Training(
            options.method(),
            options.standardErrors(),
            problem.scoredRows(),
            problem.fingerprint(),
            maximum.logLikelihood(),
            maximum.failures.isEmpty(),
            null));
  }

  private static Map<String, Double> byName(List<Parameter> parameters, double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int place = 0; place < values.length; place++) {
      named.put(parameters.get(place).name(), values[place]);
    }
    return Collections.unmodifiableMap(named);
  }
}
