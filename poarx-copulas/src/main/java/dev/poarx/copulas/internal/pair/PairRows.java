package dev.poarx.copulas.internal.pair;

import static dev.poarx.copulas.internal.numeric.Rectangles.NEARLY_CERTAIN;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import dev.poarx.family.internal.copula.Stencil;

/** Runs a {@link PairKernel} over many rows, and sends those it declines to the careful route. */
public final class PairRows {
  private final Copula copula;
  private final PairKernel kernel;
  private final Cells first;
  private final Cells second;
  private final double rho;

  /** The rows of two series, under the copula whose kernel at rho this is. */
  public PairRows(Copula copula, PairKernel kernel, Cells[] cells, double rho) {
    this.copula = copula;
    this.kernel = kernel;
    this.first = cells[0];
    this.second = cells[1];
    this.rho = rho;
  }

  /** As {@link Copula#logRectangles}. */
  public void logRectangles(double[] logProbabilities) {
    for (int row = 0; row < first.rows(); row++) {
      boolean quick = evaluate(row) && kernel.probability < NEARLY_CERTAIN;
      logProbabilities[row] = quick ? Math.log(kernel.probability) : careful(row, rho);
    }
  }

  /** As {@link Copula#derivatives}. */
  public double derivatives(Parameter range, double[] scores, double[][] hessian) {
    double sum = 0;
    double product = 1;
    double curvature = 0;
    for (int row = 0; row < first.rows(); row++) {
      if (!evaluate(row) || !kernel.isScoreUseful()) {
        sum += differentiate(row, range);
      } else if (kernel.probability < NEARLY_CERTAIN) {
        // One logarithm serves many rows.
        product *= kernel.probability;
        if (product < PairKernel.SMALLEST) {
          sum += Math.log(product);
          product = 1;
        }
      } else {
        sum += careful(row, rho);
      }
      scores[row] = kernel.score;
      curvature += kernel.curvature;
    }
    hessian[0][0] = curvature;
    return sum + Math.log(product);
  }

  private boolean evaluate(int row) {
    if (isWhole(first, row) || isWhole(second, row)) {
      kernel.probability = first.mass(row) * second.mass(row);
      kernel.score = 0;
      kernel.curvature = 0;
      return kernel.probability > PairKernel.SMALLEST;
    }
    return kernel.evaluate(
        first.below(row),
        first.mass(row),
        first.above(row),
        second.below(row),
        second.mass(row),
        second.above(row));
  }

  private static boolean isWhole(Cells cells, int row) {
    return cells.mass(row) == 1 && cells.below(row) == 0 && cells.above(row) == 0;
  }

  /** Leaves finite differences in the kernel's results, and returns the log rectangle. */
  private double differentiate(int row, Parameter range) {
    Stencil stencil = new Stencil(rho, range.lower(), range.upper());
    double centre = careful(row, rho);
    kernel.score = 0;
    kernel.curvature = 0;
    for (int point = 1; point < Stencil.POINTS; point++) {
      double change = careful(row, stencil.at(point)) - centre;
      kernel.score += stencil.slopeWeight(point) * change;
      kernel.curvature += stencil.curvatureWeight(point) * change;
    }
    return centre;
  }

  private double careful(int row, double at) {
    return copula.logRectangle(new Cell[] {first.get(row), second.get(row)}, new double[] {at});
  }
}
