package dev.poarx.marginals.internal;

import dev.poarx.family.internal.marginal.Elementary;

/**
 * Negative binomial log-probabilities and their derivatives at one size r.
 *
 * <p>Towards the Poisson limit the derivatives in r shrink like 1 / r² and 1 / r³, so the terms of
 * lower order are cancelled on paper, not by subtraction.
 */
final class NegativeBinomialMass {
  private static final int MULTIPLIED = 24;
  private static final int TABULATED = 64;
  private static final int BLOCK = 4096;

  private final double size;
  private final double inverseSize;
  private final double stirlingError;
  private final double stirlingSlope;
  private final double stirlingCurve;
  // By count y: log(Γ(r + y) / (Γ(r) y!)), and its derivatives less those of y log r.
  private final double[] logCoefficients = new double[TABULATED];
  private final double[] slopes = new double[TABULATED];
  private final double[] curves = new double[TABULATED];

  NegativeBinomialMass(double size) {
    this.size = size;
    inverseSize = 1 / size;
    stirlingError = SaddlePoint.stirlingError(size);
    stirlingSlope = SaddlePoint.stirlingSlope(size);
    stirlingCurve = SaddlePoint.stirlingCurve(size);
    for (int j = 0; j + 1 < TABULATED; j++) {
      double share = j / (size + j);
      logCoefficients[j + 1] = logCoefficients[j] + Math.log((size + j) / (j + 1));
      slopes[j + 1] = slopes[j] - share * inverseSize;
      curves[j + 1] = curves[j] + share * (2 - share) * inverseSize * inverseSize;
    }
  }

  static double log(int count, double mean, double size) {
    if (count >= MULTIPLIED) {
      return saddlePoint(count, mean, size) - SaddlePoint.stirlingError(size);
    }
    if (count <= 0) {
      return count == 0 ? logZero(mean, size) : Double.NEGATIVE_INFINITY;
    }
    double rising = 1;
    double factorial = 1;
    for (int j = 0; j < count; j++) {
      rising *= size + j;
      factorial *= j + 1;
    }
    return Math.log(rising / factorial)
        + count * Math.log(mean / (size + mean))
        + logZero(mean, size);
  }

  static double logZero(double mean, double size) {
    return -size * Elementary.log1p(mean / size);
  }

  /** The log-probability plus the Stirling error of the size. */
  private static double saddlePoint(double count, double mean, double size) {
    double total = size + count;
    double inverse = 1 / (size + mean);
    double gap = size * (count - mean) * inverse;
    return SaddlePoint.stirlingError(total)
        - SaddlePoint.stirlingError(count)
        - SaddlePoint.deviance(size, total * size * inverse, -gap)
        - SaddlePoint.deviance(count, total * mean * inverse, gap)
        + 0.5 * Math.log(size / (2 * Math.PI * count * total));
  }

  double logLikelihood(double[] counts, double[] means) {
    double sum = 0;
    for (int from = 0; from < counts.length; from += BLOCK) {
      double part = 0;
      for (int row = from; row < Math.min(counts.length, from + BLOCK); row++) {
        double count = counts[row];
        double mean = means[row];
        part +=
            count < TABULATED
                ? tabulated((int) count, mean * (1 / (size + mean)), logInverseP(mean))
                : saddlePoint(count, mean, size) - stirlingError;
      }
      sum += part;
    }
    return sum;
  }

  double derivatives(double[] counts, double[] means, double[][] first, double[][] second) {
    double sum = 0;
    for (int from = 0; from < counts.length; from += BLOCK) {
      double part = 0;
      for (int row = from; row < Math.min(counts.length, from + BLOCK); row++) {
        double count = counts[row];
        double mean = means[row];
        double inverse = 1 / (size + mean);
        double p = size * inverse;
        double inverseMean = 1 / (mean + Double.MIN_NORMAL);
        double ratio = count * inverseMean;
        first[0][row] = (ratio - 1) * p;
        second[0][row] = p * (inverse - ratio * inverseMean * (2 - p));
        second[1][row] = (count - mean) * inverse * inverse;
        part +=
            count < TABULATED
                ? smallRow((int) count, mean, inverse, row, first[1], second[2])
                : largeRow(count, mean, inverse, row, first[1], second[2]);
      }
      sum += part;
    }
    return sum;
  }

  private double logInverseP(double mean) {
    return Elementary.log1p(mean * inverseSize);
  }

  private double tabulated(int count, double q, double logInverseP) {
    double logZero = -size * logInverseP;
    return count == 0 ? logZero : logZero + logCoefficients[count] + count * Math.log(q);
  }

  private double smallRow(
      int count, double mean, double inverse, int row, double[] slope, double[] curve) {
    double q = mean * inverse;
    double logInverseP = logInverseP(mean);
    double excess =
        q > 1e-3
            ? logInverseP - q
            : q * q * (0.5 + q * (1 / 3.0 + q * (0.25 + q * (0.2 + q * (1 / 6.0)))));
    double pull = count * q * inverseSize;
    slope[row] = slopes[count] + pull - excess;
    curve[row] = curves[count] + (q * q - pull * (2 - q)) * inverseSize;
    return tabulated(count, q, logInverseP);
  }

  private double largeRow(
      double count, double mean, double inverse, int row, double[] slope, double[] curve) {
    double total = size + count;
    double inverseTotal = 1 / total;
    double shift = (count - mean) * inverse;
    double half = 0.5 * count * inverseSize * inverseTotal;
    double deviance = SaddlePoint.deviance(size, total * size * inverse, -size * shift);
    slope[row] = half + (SaddlePoint.stirlingSlope(total) - stirlingSlope) - deviance * inverseSize;
    curve[row] =
        shift * shift * inverseTotal
            - half * (inverseSize + inverseTotal)
            + (SaddlePoint.stirlingCurve(total) - stirlingCurve);
    return saddlePoint(count, mean, size) - stirlingError;
  }
}
