package dev.poarx.estimation.internal.fit;

import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.spec.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Whether the lags of a system make it explode although each series keeps its own limit. */
final class Stability {
  private static final double EXPLODED = 1e8;
  private static final long MOST_PRODUCTS = 20_000_000;

  private Stability() {}

  static boolean isExplosive(Structure structure, double[] stacked) {
    return linearPartExplodes(structure, stacked) || logarithmicPartExplodes(structure, stacked);
  }

  /**
   * With no negative weight, the system is stable just when I − A is an M-matrix, where A sums the
   * weights over the lags: that is, when elimination meets only positive pivots.
   */
  private static boolean linearPartExplodes(Structure structure, double[] stacked) {
    int size = structure.dimension();
    double[][] matrix = new double[size][size];
    for (int series = 0; series < size; series++) {
      Equation equation = structure.equation(series);
      double[] coefficients = structure.part(stacked, series);
      matrix[series][series] = 1;
      for (int place = equation.firstCount();
          equation.link() != Link.LOG && place < equation.firstRegressor();
          place++) {
        matrix[series][source(equation, series, place)] -= coefficients[place];
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      if (matrix[pivot][pivot] <= 0) {
        return true;
      }
      for (int row = pivot + 1; row < size; row++) {
        double factor = matrix[row][pivot] / matrix[pivot][pivot];
        for (int column = pivot; factor != 0 && column < size; column++) {
          matrix[row][column] -= factor * matrix[pivot][column];
        }
      }
    }
    return false;
  }

  /** Weights of both signs can swing ever wider whatever their sum, so a shock is followed. */
  private static boolean logarithmicPartExplodes(Structure structure, double[] stacked) {
    List<Weight> weights = new ArrayList<>();
    double[] sizes = new double[structure.dimension()];
    for (int series = 0; series < sizes.length; series++) {
      Equation equation = structure.equation(series);
      double[] coefficients = structure.part(stacked, series);
      for (int place = equation.firstCount();
          equation.link() == Link.LOG && place < equation.firstRegressor();
          place++) {
        weights.add(
            new Weight(
                series,
                source(equation, series, place),
                equation.lagAt(place),
                coefficients[place]));
        sizes[series] += Math.abs(coefficients[place]);
      }
    }
    return Arrays.stream(sizes).anyMatch(size -> size >= 1) && shockGrows(weights, sizes.length);
  }

  private static boolean shockGrows(List<Weight> weights, int dimension) {
    int span = 1 + weights.stream().mapToInt(Weight::lag).max().orElse(0);
    double[][] past = new double[dimension][span];
    for (int series = 0; series < dimension; series++) {
      // Unequal shocks, so that no symmetry between the series hides a direction of growth.
      past[series][0] = 1 / (1 + Math.sqrt(series));
    }
    long steps = Math.min(1000L * span, MOST_PRODUCTS / weights.size());
    for (int step = 1; step < steps; step++) {
      int now = step % span;
      for (double[] values : past) {
        values[now] = 0;
      }
      for (Weight weight : weights) {
        past[weight.series][now] +=
            weight.value * past[weight.source][(now + span - weight.lag) % span];
      }
      for (double[] values : past) {
        if (Math.abs(values[now]) > EXPLODED) {
          return true;
        }
      }
    }
    return false;
  }

  private static int source(Equation equation, int series, int place) {
    return place < equation.firstMean()
        ? equation.countSeries()[place - equation.firstCount()]
        : series;
  }

  private record Weight(int series, int source, int lag, double value) {}
}
