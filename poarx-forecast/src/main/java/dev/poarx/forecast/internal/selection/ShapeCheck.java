package dev.poarx.forecast.internal.selection;

import dev.poarx.family.Cell;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Tests whether a marginal has the right shape for the counts, without fitting another. */
final class ShapeCheck {
  /** The 99.7% point of the largest of three standard normal values, in absolute value. */
  private static final double CLEAR = 3.29;

  /** The integrals of the Legendre polynomials of degree 2 to 4: spread, skew and tails. */
  private static final List<DoubleUnaryOperator> INTEGRALS =
      List.of(
          x -> x * (x * x - 1) / 2,
          x -> x * x * (5 * x * x - 6) / 8,
          x -> x * (x * x * (7 * x * x - 10) + 3) / 8);

  private ShapeCheck() {}

  /**
   * Neyman's smooth test, with each polynomial averaged over the count's part of the unit interval.
   */
  static boolean isRejected(Margin margin, double[] counts) {
    double[] sums = new double[INTEGRALS.size()];
    double[] squares = new double[INTEGRALS.size()];
    for (int row : Study.observed(counts)) {
      Cell cell =
          margin.marginal().cell((int) counts[row], margin.means()[row], margin.parameters());
      double from = 2 * cell.below() - 1;
      // Over a narrower part the difference would cancel, and the polynomial is constant there.
      double width = Math.max(2 * cell.mass(), 1e-6);
      for (int degree = 0; degree < sums.length; degree++) {
        DoubleUnaryOperator integral = INTEGRALS.get(degree);
        double average =
            (integral.applyAsDouble(from + width) - integral.applyAsDouble(from)) / width;
        sums[degree] += average;
        squares[degree] += average * average;
      }
    }
    return IntStream.range(0, sums.length)
        .anyMatch(degree -> Math.abs(sums[degree]) > CLEAR * Math.sqrt(squares[degree]));
  }
}
