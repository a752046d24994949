package dev.poarx.marginals.internal;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;

/** Poisson log-probabilities, alone and summed over rows. */
final class PoissonMass {
  /** Below this count the plain formula loses no more than about 1e-13. */
  static final int SMALL = 64;

  private static final int BLOCK = 4096;
  private static final double[] LOG_FACTORIALS = new double[SMALL];

  static {
    Arrays.setAll(LOG_FACTORIALS, count -> LogGamma.value(count + 1.0));
  }

  private PoissonMass() {}

  static double log(int count, double mean) {
    if (count <= 0) {
      return count == 0 ? -mean : Double.NEGATIVE_INFINITY;
    }
    if (count < SMALL) {
      return count * Math.log(mean) - mean - LOG_FACTORIALS[count];
    }
    return -exponent(count, mean) - 0.5 * Math.log(2 * Math.PI * count);
  }

  static double logLikelihood(double[] counts, double[] means) {
    double[] products = new double[SMALL];
    Arrays.fill(products, 1);
    double sum = 0;
    // Summing by blocks keeps the rounding of millions of rows small.
    for (int from = 0; from < counts.length; from += BLOCK) {
      sum += block(counts, means, from, Math.min(counts.length, from + BLOCK), products);
    }
    return sum;
  }

  /** Rows with the same small count share one logarithm, of the product of their means. */
  private static double block(
      double[] counts, double[] means, int from, int to, double[] products) {
    double sum = 0;
    double large = 1;
    for (int row = from; row < to; row++) {
      int count = (int) counts[row];
      double mean = means[row];
      if (count == 0) {
        sum -= mean;
      } else if (count < SMALL) {
        sum -= mean + LOG_FACTORIALS[count];
        double product = products[count] * mean;
        if (!(product > 1e-280 && product < 1e280)) {
          sum += count * (Math.log(products[count]) + Math.log(mean));
          product = 1;
        }
        products[count] = product;
      } else {
        sum -= exponent(counts[row], mean);
        large *= 2 * Math.PI * counts[row];
        if (large > 1e280) {
          sum -= 0.5 * Math.log(large);
          large = 1;
        }
      }
    }
    for (int count = 1; count < SMALL; count++) {
      if (products[count] != 1) {
        sum += count * Math.log(products[count]);
        products[count] = 1;
      }
    }
    return sum - 0.5 * Math.log(large);
  }

  private static double exponent(double count, double mean) {
    return SaddlePoint.stirlingError(count) + SaddlePoint.deviance(count, mean, count - mean);
  }
}
