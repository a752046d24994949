package dev.poarx.copulas.internal.pair;

/** Gumbel's corners: C = exp(−(x + y)^(1/ρ)), with x = (−log u)^ρ and y = (−log v)^ρ. */
public final class GumbelCorners extends CornerKernel {
  /** The kernel at ρ ≥ 1. */
  public GumbelCorners(double rho) {
    super(rho, new GumbelPair(rho));
  }

  @Override
  void place(Edge edge, double u, double complement) {
    double depth = minusLog(u, complement);
    edge.log = Math.log(depth);
    edge.fall = 1 / (u * depth);
  }

  @Override
  void addCorner(Edge first, Edge second, double sign) {
    double sum = first.power + second.power;
    double perSum = sum > SMALLEST_SUM ? 1 / sum : Double.NaN;
    double logRoot = Math.log(sum) * inverse;
    double root = Math.exp(logRoot);
    double cdf = sign * Math.exp(-root);
    double shareU = first.power * perSum;
    double shareV = second.power * perSum;
    double gap = first.log - second.log;
    double logSlope = (shareU * first.log + shareV * second.log - logRoot) * inverse;
    double logBend = (shareU * shareV * gap * gap - 2 * logSlope) * inverse;
    double pull = cdf * root;
    double pullRate = logSlope * (1 - root);
    add(
        cdf,
        -pull * logSlope,
        -pull * (logBend + logSlope * pullRate),
        Math.abs(cdf) * (1 + root * (3 + Math.abs(logRoot))));
    first.addPull(pull * shareU, pull * shareU * (pullRate + shareV * gap));
    second.addPull(pull * shareV, pull * shareV * (pullRate - shareU * gap));
  }
}
