package dev.poarx.estimation.internal.likelihood;

import static dev.poarx.estimation.internal.likelihood.RowDerivatives.packed;

import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.kernel.Products;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.optimise.Objective;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.family.CountMarginal;
import dev.poarx.spec.Link;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One series' log-likelihood as a function of its coefficients, for one thread at a time. */
public final class MarginLikelihood implements Objective {
  private enum Curvature {
    OBSERVED,
    /** Weights of 1 / variance: the Fisher information of any exponential family, and cheap. */
    QUASI,
    FISHER
  }

  private final MeanPath path;
  private final Equation equation;
  private final CountMarginal marginal;
  private final RowDerivatives rows;
  private final Slopes slopes;
  private final Bending bending;
  private final int size;
  private final int extras;

  /**
   * What the slopes are multiplied with: the weighted slopes, the gradient's weights, the mixed
   * weights of each of the marginal's parameters, and the influence of each mean lag.
   */
  private final double[][] factors;

  private final double[] weights = new double[Slopes.BLOCK];
  private double[] parameters;
  private double value;
  private double dispersion = Double.NaN;
  private @Nullable Derivatives observed;

  /** The likelihood along a path. */
  public MarginLikelihood(MeanPath path) {
    this.path = path;
    equation = path.equation;
    marginal = equation.marginal();
    rows = new RowDerivatives(marginal, path.sample);
    slopes = new Slopes(path);
    bending = new Bending(path);
    size = equation.firstMarginal();
    extras = equation.size() - size;
    factors = new double[size + 1 + extras + equation.meanLags().length][Slopes.BLOCK];
    parameters = new double[extras];
  }

  @Override
  public double moveTo(double[] point) {
    value = movePath(point) ? rows.evaluate(path.means(), parameters) : Double.NEGATIVE_INFINITY;
    return value;
  }

  /** As {@link #moveTo}, for a point where no derivatives will be asked for. */
  public double evaluate(double[] point) {
    value =
        movePath(point) ? rows.logLikelihood(path.means(), parameters) : Double.NEGATIVE_INFINITY;
    return value;
  }

  @Override
  public Derivatives exact() {
    if (observed == null) {
      observed = pass(Curvature.OBSERVED, rows.second);
    }
    return observed;
  }

  @Override
  public Derivatives approximate() {
    return pass(Curvature.QUASI, rows.second);
  }

  @Override
  public boolean startsApproximately() {
    return true;
  }

  /** The gradient and the conditional Fisher information. */
  public Derivatives fisher() {
    return pass(
        Curvature.FISHER,
        rows.information(
            path.means(), parameters, new double[rows.second.length][path.sample.rows()]));
  }

  /** The log-likelihood at the current point. */
  public double value() {
    return value;
  }

  /** The mean squared Pearson residual of the scored rows, at the current point. */
  public double dispersion() {
    if (Double.isNaN(dispersion)) {
      double sum = 0;
      double[] means = path.means();
      for (int row = 0; row < means.length; row++) {
        double residual = path.sample.counts()[row] - means[row];
        if (path.sample.isScored(row) && residual != 0) {
          sum += residual * residual / marginal.variance(means[row], parameters);
        }
      }
      dispersion = sum / path.sample.scoredCounts().length;
    }
    return dispersion;
  }

  /** The means at the current point. */
  public MeanPath path() {
    return path;
  }

  /** The series' equation. */
  public Equation equation() {
    return equation;
  }

  /** The series' counts. */
  public Sample sample() {
    return path.sample;
  }

  /** The marginal's parameters at the current point. The array is shared. */
  public double[] parameters() {
    return parameters;
  }

  /** Each row's derivatives in its mean and the marginal's parameters. The arrays are shared. */
  public double[][] rowScores() {
    return rows.first;
  }

  /** The slopes at the current point, before their first block. */
  public Slopes slopes() {
    slopes.rewind();
    return slopes;
  }

  /**
   * Turns a function's derivatives in each row's mean and in the marginal's parameters into those
   * in each coefficient, for the rows of the slopes' current block.
   */
  public void chain(double[][] byVariable, double[][] byCoefficient, int offset) {
    toState(byVariable[0], weights);
    for (int index = 0; index < size; index++) {
      path.kernel.multiply(
          slopes.columns()[index], weights, slopes.length(), byCoefficient[offset + index]);
    }
    for (int extra = 0; extra < extras; extra++) {
      System.arraycopy(
          byVariable[1 + extra],
          slopes.from(),
          byCoefficient[offset + size + extra],
          0,
          slopes.length());
    }
  }

  /** As {@link #chain}, but adds the sums over the block's rows to a gradient. */
  public void addChained(double[][] byVariable, double[] gradient, int offset) {
    toState(byVariable[0], weights);
    for (int index = 0; index < size; index++) {
      gradient[offset + index] += Products.dot(slopes.columns()[index], weights, slopes.length());
    }
    for (int extra = 0; extra < extras; extra++) {
      gradient[offset + size + extra] +=
          Products.sum(byVariable[1 + extra], slopes.from(), slopes.from() + slopes.length());
    }
  }

  private boolean movePath(double[] point) {
    observed = null;
    dispersion = Double.NaN;
    parameters = equation.marginalParameters(point);
    return path.moveTo(point);
  }

  private Derivatives pass(Curvature kind, double[][] second) {
    boolean bends = kind == Curvature.OBSERVED;
    int used =
        size
            + 1
            + (kind == Curvature.QUASI ? 0 : extras)
            + (bends ? equation.meanLags().length : 0);
    double[][] sums = new double[used][size];
    if (bends) {
      bending.begin(rows.first[0]);
    }
    for (slopes.rewind(); slopes.next(); ) {
      weigh(kind, second[0]);
      for (int index = 0; index < size; index++) {
        path.kernel.multiply(slopes.columns()[index], weights, slopes.length(), factors[index]);
      }
      toState(rows.first[0], factors[size]);
      for (int extra = 1; kind != Curvature.QUASI && extra <= extras; extra++) {
        toState(second[packed(extra, 0)], factors[size + extra]);
      }
      if (bends) {
        for (int term = 0; term < equation.meanLags().length; term++) {
          bending.laggedInfluence(term, slopes, factors[size + 1 + extras + term]);
        }
        bending.add(slopes);
      }
      path.kernel.addLower(factors, used, slopes.columns(), size, slopes.length(), sums);
    }
    Derivatives derivatives = Derivatives.zero(equation.size());
    System.arraycopy(sums[size], 0, derivatives.gradient(), 0, size);
    for (int index = 0; index < size; index++) {
      System.arraycopy(sums[index], 0, derivatives.curvature()[index], 0, index + 1);
    }
    if (bends) {
      bending.finish(sums, size + 1 + extras, derivatives.curvature());
    }
    addExtras(kind, second, sums, derivatives);
    return checked(derivatives.mirrored());
  }

  /** Sets the weights to the block's negated second derivatives in the state. */
  private void weigh(Curvature kind, double[] second) {
    int from = slopes.from();
    int length = slopes.length();
    if (kind == Curvature.QUASI) {
      weighByVariance(from, length);
    } else {
      System.arraycopy(second, from, weights, 0, length);
      for (int row = 0; kind == Curvature.OBSERVED && row < length; row++) {
        weights[row] = -weights[row];
      }
    }
    boolean curved = kind == Curvature.OBSERVED && equation.link() == Link.LOG;
    for (int row = 0; !path.isPlain() && row < length; row++) {
      double slope = path.meanSlope(from + row);
      weights[row] = slope * (weights[row] * slope - (curved ? rows.first[0][from + row] : 0));
    }
  }

  private void weighByVariance(int from, int length) {
    double[] means = path.means();
    double[] variances = weights;
    double[] extra = parameters;
    CountMarginal family = marginal;
    for (int row = 0; row < length; row++) {
      variances[row] = family.variance(means[from + row], extra);
    }
    for (int row = 0; row < length; row++) {
      // The reciprocal, but zero for a mean that has died away, with no branch to stop vectors.
      variances[row] = 1 / (variances[row] + 1e-200 / variances[row]);
    }
    for (int row = 0; !path.sample.isComplete() && row < length; row++) {
      variances[row] = path.sample.isScored(from + row) ? variances[row] : 0;
    }
  }

  /** Turns the block's derivatives in the mean into derivatives in the state. */
  private void toState(double[] byMean, double[] block) {
    System.arraycopy(byMean, slopes.from(), block, 0, slopes.length());
    for (int row = 0; !path.isPlain() && row < slopes.length(); row++) {
      block[row] *= path.meanSlope(slopes.from() + row);
    }
  }

  private void addExtras(
      Curvature kind, double[][] second, double[][] sums, Derivatives derivatives) {
    int count = path.sample.rows();
    double sign = kind == Curvature.FISHER ? 1 : -1;
    for (int extra = 1; extra <= extras; extra++) {
      int place = size + extra - 1;
      double[] line = derivatives.curvature()[place];
      derivatives.gradient()[place] = Products.sum(rows.first[extra], 0, count);
      line[place] = sign * Products.sum(second[packed(extra, extra)], 0, count);
      if (kind == Curvature.QUASI) {
        line[place] =
            line[place] > 0
                ? line[place]
                : Products.dot(rows.first[extra], rows.first[extra], count);
        continue;
      }
      for (int index = 0; index < place; index++) {
        line[index] =
            sign
                * (index < size
                    ? sums[size + extra][index]
                    : Products.sum(second[packed(extra, index - size + 1)], 0, count));
      }
    }
  }

  private Derivatives checked(Derivatives derivatives) {
    for (int index = 0; index < equation.size(); index++) {
      if (!Double.isFinite(derivatives.gradient()[index] + derivatives.curvature()[index][index])) {
        throw new NumericalException(
            "The derivatives of the marginal '"
                + marginal.name()
                + "' for '"
                + equation.name()
                + "' are NaN or infinite at the coefficients "
                + Arrays.toString(path.coefficients)
                + ". Rescale very large covariates, or choose another marginal.");
      }
    }
    return derivatives;
  }
}
