package dev.poarx.copulas.internal.pair;

import dev.poarx.copulas.internal.numeric.Jet;
import dev.poarx.copulas.internal.numeric.Logs;

/**
 * Gumbel's rectangle for two series, where −log C is the root of (−log u)^ρ + (−log v)^ρ. The
 * depths −log u are scaled so that their powers stay in range.
 */
final class GumbelPair extends RootKernel {
  GumbelPair(double rho) {
    super(rho, 96);
  }

  @Override
  Jet formula(double belowU, double p, double aboveU, double belowV, double q, double aboveV) {
    double depthU = minusLog(belowU + p, aboveU);
    double depthV = minusLog(belowV + q, aboveV);
    double widthU = belowU == 0 ? 0 : Logs.log1p(p / belowU);
    double widthV = belowV == 0 ? 0 : Logs.log1p(q / belowV);
    double scale = depthU + depthV > 0 ? Math.max(depthU, depthV) : Math.max(widthU, widthV);
    Jet sum = power(depthU / scale).plus(power(depthV / scale));
    Jet root = root(sum);
    Jet cdf = root.times(-scale).exp();
    if (belowU == 0 && belowV == 0) {
      return cdf;
    }
    Jet a =
        belowU == 0 ? step(depthV / scale, widthV / scale) : step(depthU / scale, widthU / scale);
    Jet gainA = gain(sum, root, a);
    if (belowU == 0 || belowV == 0) {
      return cdf.times(gainA.times(scale).rise());
    }
    Jet b = step(depthV / scale, widthV / scale);
    Jet gainB = gain(sum, root, b);
    Jet overlap = overlap(sum, root, a, gainA, b, gainB).times(scale);
    Jet share = shareOfCdf(gainA.times(scale), gainB.times(scale), overlap);
    return checked(cdf.times(share), share.value() / scale);
  }
}
