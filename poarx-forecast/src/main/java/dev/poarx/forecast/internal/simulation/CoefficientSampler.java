package dev.poarx.forecast.internal.simulation;

import dev.poarx.error.InvalidInputException;
import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.family.Parameter;
import dev.poarx.model.Covariance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws coefficients from the normal distribution of the estimates. A draw outside the constraints
 * moves to their edge, as an estimate would. Coefficients without a standard error stay as they
 * are.
 */
final class CoefficientSampler {
  /**
   * A marginal may build tables for each value of its parameters, so those are drawn on a grid of
   * so many standard errors. That adds 0.5% to their variance.
   */
  private static final double GRID = 0.25;

  private final CountProcess process;
  private final List<Parameter> ranges;
  private final int[] places;
  private final double[][] root;

  /** The grid to which each coefficient's shift is rounded, or 0. */
  private final double[] spacings;

  CoefficientSampler(CountProcess process) {
    Covariance covariance = process.model().training().covariance();
    if (covariance == null || covariance.names().isEmpty()) {
      throw new InvalidInputException(
          "Parameter uncertainty needs the covariance of the estimates, and this model has none. Fit it with standard errors and at least one coefficient that is not fixed.");
    }
    this.process = process;
    ranges = process.structure().parameters();
    List<String> names = process.structure().qualifiedNames();
    places = covariance.names().stream().mapToInt(names::indexOf).toArray();
    if (Arrays.stream(places).anyMatch(place -> place < 0)) {
      throw new InvalidInputException(
          "The model is damaged: its covariance names a coefficient that it lacks. Fit it again.");
    }
    root = root(covariance);
    BitSet marginal = new BitSet();
    Structure structure = process.structure();
    for (int series = 0; series < structure.dimension(); series++) {
      marginal.set(
          structure.offset(series) + structure.equation(series).firstMarginal(),
          structure.offset(series + 1));
    }
    spacings = new double[places.length];
    Arrays.setAll(
        spacings,
        row -> marginal.get(places[row]) ? GRID * Math.sqrt(covariance.get(row, row)) : 0);
  }

  /** The process with one draw of its coefficients. */
  CountProcess draw(UniformRandomProvider random) {
    double[] normals =
        ZigguratSampler.NormalizedGaussian.of(random).samples(places.length).toArray();
    double[] stacked = process.stacked();
    for (int row = 0; row < places.length; row++) {
      double shift = 0;
      for (int column = 0; column < normals.length; column++) {
        shift += root[row][column] * normals[column];
      }
      shift = spacings[row] > 0 ? spacings[row] * Math.rint(shift / spacings[row]) : shift;
      Parameter range = ranges.get(places[row]);
      double value = stacked[places[row]];
      double moved = range.isLogarithmic() ? value * Math.exp(shift / value) : value + shift;
      stacked[places[row]] = Math.max(range.lower(), Math.min(range.upper(), moved));
    }
    Structure structure = process.structure();
    int dimension = structure.dimension();
    for (int series = 0; series < dimension; series++) {
      limitPersistence(series, stacked);
    }
    double[] dependence =
        structure.copula().nearestValid(dimension, structure.part(stacked, dimension));
    System.arraycopy(dependence, 0, stacked, structure.offset(dimension), dependence.length);
    return process.withStacked(stacked);
  }

  /** Scales the series' own lags down until their sum is allowed. */
  private void limitPersistence(int series, double[] stacked) {
    Structure structure = process.structure();
    Equation equation = structure.equation(series);
    double drawn = equation.persistence(structure.part(stacked, series));
    if (Structure.withinLimit(drawn)) {
      return;
    }

    double factor = Equation.PERSISTENCE_LIMIT / Math.abs(drawn);
    int offset = structure.offset(series);
    for (int place = 0; place < equation.size(); place++) {
      stacked[offset + place] *= equation.isPersistent(place) ? factor : 1;
    }
  }

  /** A matrix R with R Rᵀ the covariance, which is singular if coefficients are pooled. */
  private static double[][] root(Covariance covariance) {
    int size = covariance.names().size();
    double[] scales = new double[size];
    Arrays.setAll(scales, row -> Math.sqrt(covariance.get(row, row)));
    RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (row != column && scales[row] * scales[column] > 0) {
          double entry = covariance.get(row, column) / (scales[row] * scales[column]);
          // The decomposition would overflow on a wild one.
          if (!(Math.abs(entry) < 2)) {
            throw indefinite();
          }
          correlation.setEntry(row, column, entry);
        }
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(correlation);
    double[][] root = eigen.getV().getData();
    for (int column = 0; column < size; column++) {
      double variance = eigen.getRealEigenvalue(column);
      if (!(variance > -1e-6)) {
        throw indefinite();
      }
      for (int row = 0; row < size; row++) {
        // Rounding leaves the zero eigenvalues of a singular matrix on either side of zero.
        root[row][column] *= scales[row] * Math.sqrt(Math.abs(variance));
      }
    }
    return root;
  }

  private static NumericalException indefinite() {
    return new NumericalException(
        "The covariance of the estimates is not positive semi-definite, so no coefficients can be drawn from it. Fit the model with --se bootstrap.");
  }
}
