package dev.poarx.estimation.internal.compare;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.kernel.Products;
import dev.poarx.estimation.internal.optimise.Cholesky;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.search.Plan;
import dev.poarx.family.Parameter;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Comparison;
import dev.poarx.model.HypothesisTest;
import dev.poarx.model.Model;
import dev.poarx.model.internal.CovarianceMatrix;
import dev.poarx.spec.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The likelihood-ratio and Wald tests of a model against a larger one. */
public final class Comparisons {
  /** How far two converged searches may differ in the log-likelihood of one maximum. */
  private static final double SAME_MAXIMUM = 1e-6;

  private record Result(
      List<String> restrictions,
      HypothesisTest likelihoodRatio,
      Optional<HypothesisTest> wald,
      List<String> warnings)
      implements Comparison {}

  private final CountProcess smaller;
  private final CountProcess larger;
  private final Nesting nesting;
  private final List<Nesting.Restriction> restrictions;
  private final List<Parameter> parameters;

  private Comparisons(CountProcess smaller, CountProcess larger) {
    this.smaller = smaller;
    this.larger = larger;
    nesting = new Nesting(new Plan(smaller.structure()), new Plan(larger.structure()));
    restrictions = nesting.restrictions();
    parameters = larger.structure().parameters();
  }

  /** Compares two models that were fitted to the same counts, given in either order. */
  public static Comparison of(Model first, Model second, Families families) {
    CountProcess one = CountProcess.of(first, families);
    CountProcess other = CountProcess.of(second, families);
    if (one.model().training().fingerprint() != other.model().training().fingerprint()
        || first.spec().presample() != second.spec().presample()) {
      throw new InvalidInputException(
          "The two models did not score the same counts in the same way. Fit both to the same series and rows with one --presample; under 'drop' they need the same longest lag.");
    }
    return (freeCount(one) <= freeCount(other)
            ? new Comparisons(one, other)
            : new Comparisons(other, one))
        .result();
  }

  private static int freeCount(CountProcess process) {
    return new Plan(process.structure()).freeCount(0, process.structure().size());
  }

  private Comparison result() {
    int bounds = (int) restrictions.stream().filter(this::isOnBound).count();
    double gain =
        larger.model().training().logLikelihood() - smaller.model().training().logLikelihood();
    // On a bound the p-value jumps from 1 to 1/2 at zero, which rounding must not decide.
    double statistic = Math.abs(gain) < SAME_MAXIMUM ? 0 : 2 * gain;
    OptionalDouble wald = wald();
    List<String> warnings = new ArrayList<>();
    if (!smaller.model().training().converged() || !larger.model().training().converged()) {
      warnings.add("A fit did not converge, so neither test can be trusted.");
    }
    if (larger.structure().copulaParameters().size() > 0
        && !testsOnlyIndependence()
        && !bothAreJointMaxima()) {
      warnings.add(
          "Two-stage fits do not maximise the joint likelihood, so the likelihood-ratio test is only approximate. Use the Wald test, or refit both with --method mle.");
    } else if (statistic < 0) {
      warnings.add(
          "The larger model has the lower likelihood, so its fit is not the highest maximum.");
    }
    if (bounds > 1) {
      warnings.add(bounds + " restrictions lie on bounds, so the p-values are upper limits.");
    }
    return new Result(
        restrictions.stream().map(nesting::describe).toList(),
        new ChiSquareTest(statistic, restrictions.size(), bounds),
        wald.isPresent()
            ? Optional.of(new ChiSquareTest(wald.getAsDouble(), restrictions.size(), bounds))
            : Optional.empty(),
        List.copyOf(warnings));
  }

  /** At independence the margins' errors do not reach the copula, so two stages lose nothing. */
  private boolean testsOnlyIndependence() {
    int offset = larger.structure().offset(larger.structure().dimension());
    return isIndependent(smaller)
        && restrictions.stream().allMatch(restriction -> restriction.place() >= offset);
  }

  private boolean bothAreJointMaxima() {
    return Stream.of(smaller, larger)
        .allMatch(
            process -> process.model().training().method() == Method.MLE || isIndependent(process));
  }

  private static boolean isIndependent(CountProcess process) {
    Structure structure = process.structure();
    return structure
        .copula()
        .independence(structure.dimension())
        .filter(values -> Arrays.equals(values, process.copulaParameters()))
        .isPresent();
  }

  private boolean isOnBound(Nesting.Restriction restriction) {
    Parameter parameter = parameters.get(restriction.place());
    return restriction.other() < 0
        && (restriction.value() == parameter.lower() || restriction.value() == parameter.upper());
  }

  private OptionalDouble wald() {
    CovarianceMatrix covariance = larger.model().training().covariance();
    double[] stacked = larger.stacked();
    List<String> names = larger.structure().qualifiedNames();
    List<int[]> contrasts = new ArrayList<>();
    double[] distances = new double[restrictions.size()];
    Cholesky factor = new Cholesky(restrictions.size());
    for (Nesting.Restriction restriction : restrictions) {
      int other = restriction.other();
      double distance =
          stacked[restriction.place()] - (other < 0 ? restriction.value() : stacked[other]);
      if (distance == 0) {
        continue;
      }
      // The far end of a logarithmic range stands for a limit, to which no distance exists.
      if (covariance == null
          || (isOnBound(restriction) && parameters.get(restriction.place()).isLogarithmic())) {
        return OptionalDouble.empty();
      }
      int[] contrast =
          IntStream.of(restriction.place(), other)
              .filter(place -> place >= 0)
              .map(place -> covariance.names().indexOf(names.get(place)))
              .toArray();
      distances[contrasts.size()] = distance;
      contrasts.add(contrast);
      if (IntStream.of(contrast).anyMatch(index -> index < 0)
          || !factor.add(
              contrasts.stream()
                  .mapToDouble(earlier -> between(covariance, contrast, earlier))
                  .toArray(),
              0)) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(Products.dot(distances, factor.solve(distances), contrasts.size()));
  }

  /** The covariance of two contrasts, each a coefficient less an optional second one. */
  private static double between(CovarianceMatrix covariance, int[] first, int[] second) {
    double sum = 0;
    for (int row = 0; row < first.length; row++) {
      for (int column = 0; column < second.length; column++) {
        sum += (row == column ? 1 : -1) * covariance.get(first[row], second[column]);
      }
    }
    return sum;
  }
}
