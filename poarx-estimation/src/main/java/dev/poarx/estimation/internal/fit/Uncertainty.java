package dev.poarx.estimation.internal.fit;

import dev.poarx.estimation.internal.dependence.JointObjective;
import dev.poarx.estimation.internal.inference.Identification;
import dev.poarx.estimation.internal.inference.Sandwich;
import dev.poarx.estimation.internal.inference.ScoreSums;
import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.search.CopulaSearch;
import dev.poarx.spec.StandardErrors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Assembles the matrices whose sandwich is the covariance of the estimates. */
final class Uncertainty {
  private Uncertainty() {}

  /** Finds which coefficients the data determine. */
  static Identification identify(Maximum maximum) {
    Structure structure = maximum.problem.structure();
    Identification identification = new Identification(maximum.problem.plan(), maximum.stacked);
    int size = maximum.problem.groupSize();
    for (int first = 0; first < structure.dimension(); first += size) {
      if (maximum.problem.plan().freeCount(structure.offset(first), structure.offset(first + 1))
          > 0) {
        identification.examineMargins(
            structure.offset(first), maximum.margins.all().subList(first, first + size));
      }
    }
    for (CopulaSearch.Block block : maximum.dependence.blocks()) {
      double[][] information = block.likelihood().approximate().curvature();
      for (int index = 0; index < information.length; index++) {
        identification.examineCopula(block.offset() + index, information[index][index]);
      }
    }
    return identification;
  }

  /** The stacked covariance of the included coefficients; empty if it cannot be had. */
  static Optional<double[][]> covariance(Maximum maximum, StandardErrors kind, boolean[] included) {
    if (IntStream.range(0, included.length).noneMatch(place -> included[place])) {
      return Optional.of(new double[included.length][included.length]);
    }
    JointObjective joint = maximum.joint();
    Sandwich sandwich =
        joint != null
            ? ofJointMaximum(maximum, joint, kind, included)
            : kind == StandardErrors.MODEL ? ofModel(maximum) : ofTwoStages(maximum);
    return sandwich.covariance(maximum.problem.plan(), included);
  }

  private static Sandwich ofModel(Maximum maximum) {
    double[][] information = blockDiagonal(maximum, MarginLikelihood::fisher);
    return new Sandwich(information, information);
  }

  /** D is block triangular: the copula's equations depend on the margins, but not the reverse. */
  private static Sandwich ofTwoStages(Maximum maximum) {
    Structure structure = maximum.problem.structure();
    List<MarginLikelihood> margins = maximum.margins.all();
    int offset = structure.offset(margins.size());
    double[][] bread = blockDiagonal(maximum, MarginLikelihood::exact);
    double[][] copulaScores = new double[structure.size() - offset][];
    Arrays.fill(copulaScores, new double[maximum.problem.inputs().rows()]);
    ScoreSums sums = new ScoreSums(structure, margins);
    for (CopulaSearch.Block block : maximum.dependence.blocks()) {
      double[][][][] sensitivities = block.likelihood().sensitivities();
      int[] series = block.likelihood().series();
      for (int parameter = 0; parameter < sensitivities.length; parameter++) {
        copulaScores[block.offset() - offset + parameter] = block.likelihood().rowScores(parameter);
        for (int place = 0; place < series.length; place++) {
          sums.differentiate(
              series[place], sensitivities[parameter][place], bread[block.offset() + parameter]);
        }
      }
    }
    double[][] meat =
        sums.outerProducts(
            margins.stream().map(MarginLikelihood::rowScores).toArray(double[][][]::new),
            copulaScores);
    for (int row = offset; row < bread.length; row++) {
      for (int column = 0; column < offset; column++) {
        bread[row][column] = -bread[row][column];
      }
    }
    return new Sandwich(bread, meat);
  }

  private static Sandwich ofJointMaximum(
      Maximum maximum, JointObjective joint, StandardErrors kind, boolean[] included) {
    double[][] bread = joint.observedCurvature(included);
    if (kind == StandardErrors.MODEL) {
      return new Sandwich(bread, bread);
    }
    Structure structure = maximum.problem.structure();
    double[][] copulaScores = new double[structure.copulaParameters().size()][];
    Arrays.setAll(copulaScores, joint.here().copula()::rowScores);
    return new Sandwich(
        bread,
        new ScoreSums(structure, maximum.margins.all())
            .outerProducts(joint.here().rowScores(), copulaScores));
  }

  private static double[][] blockDiagonal(
      Maximum maximum, Function<MarginLikelihood, Derivatives> ofMargin) {
    Structure structure = maximum.problem.structure();
    Derivatives all = Derivatives.zero(structure.size());
    for (int series = 0; series < structure.dimension(); series++) {
      all.add(ofMargin.apply(maximum.margins.all().get(series)), structure.offset(series));
    }
    maximum
        .dependence
        .blocks()
        .forEach(block -> all.add(block.likelihood().exact(), block.offset()));
    return all.curvature();
  }
}
