package dev.poarx.estimation.internal.dependence;

import dev.poarx.estimation.internal.kernel.Products;
import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.optimise.Objective;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.family.Parameter;
import dev.poarx.internal.concurrent.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The joint log-likelihood as a function of all coefficients. Its true curvature costs a gradient
 * for each coefficient, so the search learns one by BFGS, starting from the two-stage fit's.
 */
public final class JointObjective implements Objective {
  private final Structure structure;
  private final List<MarginLikelihood> margins;
  private final Workers workers;
  private final double[][] initial;
  private final double[][] learnt;
  private double[] point = {};
  private double[] lastPoint = {};
  private double[] lastGradient = {};
  private @Nullable JointLikelihood here;

  /** An objective whose curvature starts as a positive semi-definite matrix. */
  public JointObjective(
      Structure structure, List<MarginLikelihood> margins, double[][] initial, Workers workers) {
    this.structure = structure;
    this.margins = margins;
    this.workers = workers;
    this.initial = initial;
    learnt = Arrays.stream(initial).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public double moveTo(double[] stacked) {
    point = stacked.clone();
    for (int series = 0; series < margins.size(); series++) {
      if (margins.get(series).evaluate(structure.part(stacked, series))
          == Double.NEGATIVE_INFINITY) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    here =
        new JointLikelihood(structure, margins, structure.part(stacked, margins.size()), workers);
    return here.copula().value();
  }

  @Override
  public Derivatives exact() {
    if (!Arrays.equals(point, lastPoint)) {
      double[] gradient = here().gradient();
      if (lastPoint.length > 0) {
        learn(gradient);
      }
      lastPoint = point;
      lastGradient = gradient;
    }
    return new Derivatives(lastGradient, learnt);
  }

  @Override
  public Derivatives approximate() {
    return new Derivatives(exact().gradient(), initial);
  }

  /** The likelihood at the current point. */
  public JointLikelihood here() {
    return Objects.requireNonNull(here);
  }

  /** The negated Hessian among the chosen coefficients, from differences of the gradient. */
  public double[][] observedCurvature(boolean[] chosen) {
    double[] centre = point;
    List<Parameter> parameters = structure.parameters();
    double[][] curvature = new double[centre.length][centre.length];
    for (int place = 0; place < centre.length; place++) {
      if (chosen[place] && initial[place][place] > 0) {
        // A thousandth of a standard error each way: a one-sided error is too large to invert.
        double step = 1e-3 / Math.sqrt(initial[place][place]);
        double low = Math.max(parameters.get(place).lower(), centre[place] - step);
        double high = Math.min(parameters.get(place).upper(), centre[place] + step);
        double[] below = gradientWith(centre, place, low);
        double[] above = gradientWith(centre, place, high);
        for (int other = 0; other < centre.length; other++) {
          double half = (below[other] - above[other]) / (high - low) / 2;
          curvature[place][other] += half;
          curvature[other][place] += half;
        }
      }
    }
    moveTo(centre);
    return curvature;
  }

  private double[] gradientWith(double[] centre, int place, double value) {
    double[] moved = centre.clone();
    moved[place] = value;
    moveTo(moved);
    return here().gradient();
  }

  private void learn(double[] gradient) {
    int size = gradient.length;
    double[] step = new double[size];
    double[] change = new double[size];
    double[] expected = new double[size];
    Arrays.setAll(step, index -> point[index] - lastPoint[index]);
    Arrays.setAll(change, index -> lastGradient[index] - gradient[index]);
    Arrays.setAll(expected, index -> Products.dot(learnt[index], step, size));
    double found = Products.dot(step, change, size);
    double foreseen = Products.dot(step, expected, size);
    // An update along a direction that is not concave would spoil positive definiteness.
    for (int row = 0; found > 1e-3 * foreseen && foreseen > 0 && row < size; row++) {
      for (int column = 0; column < size; column++) {
        learnt[row][column] +=
            change[row] * change[column] / found - expected[row] * expected[column] / foreseen;
      }
    }
  }
}
