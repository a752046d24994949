package dev.poarx.estimation.internal.search;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.dependence.CellTable;
import dev.poarx.estimation.internal.dependence.CopulaLikelihood;
import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.optimise.Newton;
import dev.poarx.estimation.internal.optimise.Objective;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.family.Copula;
import dev.poarx.internal.concurrent.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the copula's parameters with the margins held: all at once, or pair by pair. */
public final class CopulaSearch {
  /** Parameters that were estimated together, from an offset of the stacked vector on. */
  public record Block(CopulaLikelihood likelihood, int offset) {}

  private final Plan plan;
  private final Workers workers;
  private final Structure structure;
  private final Copula copula;
  private final int offset;
  private final List<Block> blocks = new ArrayList<>();
  private double logLikelihood = Double.NaN;
  private double error;
  private boolean adjusted;

  /** A search that has not run yet. */
  public CopulaSearch(Plan plan, Workers workers) {
    this.plan = plan;
    this.workers = workers;
    structure = plan.structure();
    copula = structure.copula();
    offset = structure.offset(structure.dimension());
  }

  /** Whether the joint likelihood can differ from the sum of the margins'. */
  public boolean joinsSeries() {
    return structure.dimension() > 1
        && (offset < plan.size() || copula.independence(structure.dimension()).isEmpty());
  }

  /** Whether each parameter is estimated from its own pair of series. */
  public boolean isPairwise() {
    return structure.dimension() > 2 && copula.isPairwise(structure.dimension());
  }

  /** Writes the estimates into the stacked vector, and returns each search's outcome by name. */
  public Map<String, Newton.Outcome> search(List<MarginLikelihood> margins, double[] stacked) {
    Map<String, Newton.Outcome> outcomes = new LinkedHashMap<>();
    if (!joinsSeries()) {
      return outcomes;
    }
    for (int place = offset; place < stacked.length; place++) {
      stacked[place] = plan.fixedOr(place, plan.parameter(place).start());
    }
    CellTable table = new CellTable(margins, workers);
    int[] everySeries = IntStream.range(0, margins.size()).toArray();
    if (isPairwise()) {
      int place = offset;
      for (int first = 0; first < margins.size(); first++) {
        for (int second = first + 1; second < margins.size(); second++) {
          searchBlock(table, new int[] {first, second}, place, ++place, stacked, outcomes);
        }
      }
    } else {
      searchBlock(table, everySeries, offset, stacked.length, stacked, outcomes);
    }
    makeValid(stacked);
    if (isPairwise() || adjusted || blocks.isEmpty()) {
      CopulaLikelihood whole = new CopulaLikelihood(copula, table, everySeries, 0);
      logLikelihood = possible(whole.evaluate(structure.part(stacked, margins.size())));
      error = whole.error();
    }
    return outcomes;
  }

  /** The likelihoods that were maximised, each left at its maximum. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The joint log-likelihood at the estimates. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** The standard error of the log-likelihood, where the copula only estimates it. */
  public double error() {
    return error;
  }

  /** Whether the estimates had to be moved to define a copula together. */
  public boolean wasAdjusted() {
    return adjusted;
  }

  private void searchBlock(
      CellTable table,
      int[] series,
      int from,
      int to,
      double[] stacked,
      Map<String, Newton.Outcome> outcomes) {
    if (plan.freeCount(from, to) == 0) {
      return;
    }
    CopulaLikelihood likelihood = new CopulaLikelihood(copula, table, series, to - from);
    Objective objective =
        to - from == 1 && !plan.parameter(from).isLogarithmic()
            ? new CubicAim(new SteepRows(likelihood, plan.parameter(from).lower()))
            : likelihood;
    Newton.Outcome outcome =
        Search.maximise(
            objective, plan, from, Arrays.copyOfRange(stacked, from, to), place -> false);
    logLikelihood = possible(outcome.value());
    System.arraycopy(outcome.point(), 0, stacked, from, to - from);
    blocks.add(new Block(likelihood, from));
    outcomes.put(isPairwise() ? "copula:" + plan.parameter(from).name() : "The copula", outcome);
  }

  private void makeValid(double[] stacked) {
    double[] valid =
        copula.nearestValid(structure.dimension(), structure.part(stacked, structure.dimension()));
    for (int place = offset; place < stacked.length; place++) {
      if (valid[place - offset] != stacked[place] && plan.isFixed(place)) {
        throw new InvalidInputException(
            "With copula:"
                + plan.parameter(place).name()
                + " as fixed, the parameters of '"
                + copula.name()
                + "' contradict each other and define no copula. Fix other values, or fewer.");
      }
      adjusted |= valid[place - offset] != stacked[place];
      stacked[place] = valid[place - offset];
    }
  }

  private double possible(double value) {
    if (value == Double.NEGATIVE_INFINITY) {
      throw new InvalidInputException(
          "The copula '"
              + copula.name()
              + "' gives some row's counts no probability at its fixed or starting parameters. Fix other values, or choose another copula.");
    }
    return value;
  }
}
