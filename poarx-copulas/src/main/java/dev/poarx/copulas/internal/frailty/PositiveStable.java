package dev.poarx.copulas.internal.frailty;

import dev.poarx.copulas.internal.numeric.Logs;
import dev.poarx.copulas.internal.numeric.Memo;
import dev.poarx.copulas.internal.numeric.Quadrature;
import dev.poarx.copulas.internal.numeric.Series;
import dev.poarx.copulas.internal.numeric.Variates;
import dev.poarx.family.internal.copula.Uniforms;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The variable V with E[exp(−Vt)] = exp(−t^α), where α = 1/ρ &lt; 1. By Kanter's representation,
 * log V = (ρ − 1) (L(θ) − log E), with θ uniform on (0, π), E exponential and L Zolotarev's
 * function.
 */
final class PositiveStable {
  private static final int SERIES_TERMS = 30;
  private static final double LOG_SERIES_RADIUS = -1.4;

  private final double spread;
  private final double alpha;
  // 1 − α, which must keep its relative accuracy near independence.
  private final double rest;
  private final double leastZolotarev;
  private final double[] coefficients = new double[SERIES_TERMS];
  private final DoubleUnaryOperator zolotarevAlongLine = new Memo(this::zolotarevAlongLine);

  PositiveStable(double rho) {
    spread = rho - 1;
    alpha = 1 / rho;
    rest = spread / rho;
    leastZolotarev = Math.log(rest) - Logs.log1p(spread) / spread;
    Arrays.setAll(coefficients, place -> coefficient(place + 1));
  }

  double logDraw(UniformRandomProvider random) {
    double share = Uniforms.draw(random);
    return spread
        * (zolotarev(Math.PI * share, Math.PI * (1 - share)) - Variates.logExponential(random));
  }

  /** The log density of log V. */
  double logDensity(double logV) {
    double logPower = -alpha * logV;
    if (logPower < LOG_SERIES_RADIUS) {
      double power = Math.exp(logPower);
      double sum = 0;
      for (int place = SERIES_TERMS - 1; place >= 0; place--) {
        sum = sum * power + coefficients[place];
      }
      return logPower + Math.log(sum);
    }
    double level = logV / spread;
    if (level - leastZolotarev > 45) {
      // Near independence the integral's peak is too sharp here, and the series is long. But it has
      // died away before its terms change sign.
      DoubleUnaryOperator logTerm =
          logK -> {
            double k = Math.exp(logK);
            return k * rest < 1
                ? Math.log(coefficient(k)) + k * logPower
                : Double.NEGATIVE_INFINITY;
          };
      return Series.sum(logTerm, 1, -logPower).logSum();
    }
    return logDensityOfLevel(level) - Math.log(spread);
  }

  /** The log density of L(θ) − log E. */
  private double logDensityOfLevel(double level) {
    double least = leastZolotarev - level;
    if (least > 22) {
      // Laplace's approximation, where rounding would defeat the quadrature.
      return least / 2 - Math.exp(least) - Math.log(2 * Math.PI * alpha) / 2;
    }
    DoubleUnaryOperator logIntegrand =
        y -> {
          double logE = zolotarevAlongLine.applyAsDouble(y) - level;
          return logE - Math.exp(logE) - 2 * Math.log(Math.exp(y) + Math.exp(-y));
        };
    return Math.log(4) + Quadrature.over(logIntegrand, 0, Double.POSITIVE_INFINITY, 0).logSum();
  }

  /** L at θ = π tanh y, which opens out the end at π where L has its pole. */
  private double zolotarevAlongLine(double y) {
    double growth = Logs.expm1(2 * y);
    return y == 0
        ? leastZolotarev
        : zolotarev(Math.PI * growth / (growth + 2), 2 * Math.PI / (growth + 2));
  }

  /** L(θ), from θ and from π − θ. */
  private double zolotarev(double angle, double supplement) {
    double sine = Math.sin(Math.min(angle, supplement));
    double restSine = Math.sin(Math.min(rest * angle, supplement + alpha * angle));
    double half = Math.sin(rest * angle / 2);
    // sin(αθ) / sin θ − 1, which is divided by ρ − 1 and so must not be found by subtracting 1.
    double excess = -2 * half * half - restSine * Math.cos(angle) / sine;
    return Logs.log1p(excess) / spread + Math.log(restSine / sine);
  }

  /** The coefficient of V^(−αk) in the density of log V. */
  private double coefficient(double k) {
    // For whole k the two sines are equal, and the one with the smaller angle is the more accurate.
    double sine =
        alpha < rest
            ? (k % 2 == 1 ? 1 : -1) * Math.sin(Math.PI * k * alpha)
            : Math.sin(Math.PI * k * rest);
    return GammaRatio.delta(k * alpha + 1, k * rest) * sine / Math.PI;
  }
}
