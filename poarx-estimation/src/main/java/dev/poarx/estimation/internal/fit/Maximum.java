package dev.poarx.estimation.internal.fit;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.dependence.JointObjective;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.optimise.Newton;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.search.CopulaSearch;
import dev.poarx.estimation.internal.search.MarginSearch;
import dev.poarx.estimation.internal.search.Search;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.spec.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The search for all coefficients: the margins, then the copula, and then all together if asked.
 */
final class Maximum {
  private static final int MOST_ROUNDS = 100;

  final Problem problem;
  final Margins margins;
  final double[] stacked;
  final CopulaSearch dependence;

  /** Why a search did not converge, by what it searched for. */
  final Map<String, String> failures = new LinkedHashMap<>();

  private final Structure structure;
  private final Workers workers;
  private @Nullable JointObjective joint;

  Maximum(Problem problem, Method method, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    structure = problem.structure();
    margins = new Margins(problem);
    stacked = new double[structure.size()];
    dependence = new CopulaSearch(problem.plan(), workers);
    if (method == Method.MLE && dependence.isPairwise()) {
      throw new InvalidInputException(
          "--method mle needs exact joint probabilities, and the copula '"
              + structure.copula().name()
              + "' only estimates them for "
              + structure.dimension()
              + " series. Use --method ifm, or another copula.");
    }
    searchMargins(true);
    settle(() -> searchMargins(false));
    dependence.search(margins.all(), stacked).forEach(this::note);
    if (method == Method.MLE
        && dependence.joinsSeries()
        && problem.plan().freeCount(0, structure.offset(structure.dimension())) > 0) {
      failures.clear();
      double[][] curvature = startingCurvature();
      searchJointly(curvature);
      settle(() -> searchJointly(curvature));
    }
  }

  /** The joint objective, left at its maximum, if that was searched for. */
  @Nullable JointObjective joint() {
    return joint;
  }

  double logLikelihood() {
    if (joint != null) {
      return joint.here().copula().value();
    }
    return dependence.joinsSeries() ? dependence.logLikelihood() : margins.logLikelihood();
  }

  /** Repeats a search until the stand-ins that cross lags read agree with its result. */
  private void settle(Runnable search) {
    for (int round = 0; margins.isCoupled(); round++) {
      double[] before = stacked.clone();
      margins.follow(stacked);
      search.run();
      if (Arrays.equals(before, stacked)) {
        return;
      }
      if (round == MOST_ROUNDS) {
        failures.put(
            "The cross lags", " The means that stand in for unobserved counts did not settle.");
        return;
      }
    }
  }

  private void searchMargins(boolean fromData) {
    int size = problem.groupSize();
    List<Newton.Outcome> outcomes =
        workers.map(
            structure.dimension() / size,
            first -> {
              int from = structure.offset(first);
              MarginSearch search =
                  new MarginSearch(
                      problem.plan(), from, margins.all().subList(first, first + size), workers);
              return fromData
                  ? search.fromData(problem.inputs())
                  : search.from(Arrays.copyOfRange(stacked, from, structure.offset(first + size)));
            });
    for (int first = 0; first < outcomes.size(); first++) {
      double[] point = outcomes.get(first).point();
      System.arraycopy(point, 0, stacked, structure.offset(first), point.length);
      note(size > 1 ? "The pooled series" : structure.equation(first).name(), outcomes.get(first));
    }
  }

  private void searchJointly(double[][] curvature) {
    boolean[] held = new boolean[stacked.length];
    for (int series = 0; problem.groupSize() == 1 && series < structure.dimension(); series++) {
      Arrays.fill(
          held,
          structure.offset(series),
          structure.offset(series + 1),
          problem.samples().get(series).isAllZero());
    }
    joint = new JointObjective(structure, margins.all(), curvature, workers);
    Newton.Outcome outcome =
        Search.maximise(joint, problem.plan(), 0, stacked, place -> held[place]);
    System.arraycopy(outcome.point(), 0, stacked, 0, stacked.length);
    note("The joint likelihood", outcome);
    // The joint search leaves out the margins' own derivatives, which later checks read.
    for (int series = 0; series < structure.dimension(); series++) {
      margins.all().get(series).moveTo(structure.part(stacked, series));
    }
  }

  private double[][] startingCurvature() {
    Derivatives all = Derivatives.zero(stacked.length);
    for (int series = 0; series < structure.dimension(); series++) {
      all.add(margins.all().get(series).approximate(), structure.offset(series));
    }
    dependence.blocks().forEach(block -> all.add(block.likelihood().approximate(), block.offset()));
    return all.curvature();
  }

  private void note(String what, Newton.Outcome outcome) {
    if (outcome.converged()) {
      failures.remove(what);
    } else {
      failures.put(what, outcome.obstacle() == null ? "" : " " + outcome.obstacle().getMessage());
    }
  }
}
