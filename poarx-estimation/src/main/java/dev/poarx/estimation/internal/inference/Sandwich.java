package dev.poarx.estimation.internal.inference;

import dev.poarx.estimation.internal.search.Plan;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The two matrices of a covariance D⁻¹ M D⁻ᵀ, over all stacked coefficients.
 *
 * @param bread D: the negated derivatives of the estimating equations, one equation a row
 * @param meat M: the covariance of those equations
 */
public record Sandwich(double[][] bread, double[][] meat) {
  private static final double SINGULAR = 1e-13;

  /**
   * The stacked covariance, zero for a coefficient that is not included; empty if D is singular.
   *
   * @param included which coefficients, of those that lead their pool, enter D and M
   */
  public Optional<double[][]> covariance(Plan plan, boolean[] included) {
    int[] kept =
        IntStream.range(0, plan.size())
            .filter(place -> included[place] && plan.leader(place) == place)
            .toArray();
    int[] slots = new int[plan.size()];
    Arrays.setAll(slots, place -> Arrays.binarySearch(kept, plan.leader(place)));
    double[][] covariance = new double[plan.size()][plan.size()];
    if (kept.length == 0) {
      return Optional.of(covariance);
    }
    double[] units = new double[kept.length];
    Arrays.fill(units, 1);
    RealMatrix unscaled = reduced(bread, slots, units);
    Arrays.setAll(units, slot -> 1 / Math.sqrt(Math.abs(unscaled.getEntry(slot, slot))));
    DecompositionSolver solver =
        new LUDecomposition(reduced(bread, slots, units), SINGULAR).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix scaled = solver.solve(solver.solve(reduced(meat, slots, units)).transpose());
    for (int row = 0; row < slots.length; row++) {
      for (int column = 0; slots[row] >= 0 && column < slots.length; column++) {
        if (slots[column] >= 0) {
          covariance[row][column] =
              scaled.getEntry(slots[row], slots[column]) * units[slots[row]] * units[slots[column]];
        }
      }
      if (!(covariance[row][row] >= 0 && covariance[row][row] < Double.POSITIVE_INFINITY)) {
        return Optional.empty();
      }
    }
    return Optional.of(covariance);
  }

  /** Adds up the rows and columns of pooled coefficients, and leaves out those with no slot. */
  private static RealMatrix reduced(double[][] matrix, int[] slots, double[] units) {
    double[][] reduced = new double[units.length][units.length];
    for (int row = 0; row < slots.length; row++) {
      for (int column = 0; slots[row] >= 0 && column < slots.length; column++) {
        if (slots[column] >= 0) {
          reduced[slots[row]][slots[column]] +=
              matrix[row][column] * units[slots[row]] * units[slots[column]];
        }
      }
    }
    return new Array2DRowRealMatrix(reduced, false);
  }
}
