package dev.poarx.copulas.internal.pair;

/** Joe's corners: C = 1 − (x + y − xy)^(1/ρ), with x = (1 − u)^ρ and y = (1 − v)^ρ. */
public final class JoeCorners extends CornerKernel {
  /** The kernel at ρ ≥ 1. */
  public JoeCorners(double rho) {
    super(rho, new JoePair(rho));
  }

  @Override
  void place(Edge edge, double u, double complement) {
    edge.log = -minusLog(complement, u);
    edge.fall = 1 / complement;
  }

  @Override
  void addCorner(Edge first, Edge second, double sign) {
    double onlyU = first.power * (1 - second.power);
    double sum = onlyU + second.power;
    double perSum = sum > SMALLEST_SUM ? 1 / sum : Double.NaN;
    double logRoot = Math.log(sum) * inverse;
    double root = sign * Math.exp(logRoot);
    double shareU = onlyU * perSum;
    double shareV = second.power * (1 - first.power) * perSum;
    double both = first.power * second.power * perSum;
    double slopeU = first.log * shareU - second.log * both;
    double slopeV = second.log * shareV - first.log * both;
    double rate = first.log * shareU + second.log * shareV;
    double logSlope = (rate - logRoot) * inverse;
    double logBend =
        (first.log * slopeU + second.log * slopeV - rate * rate - 2 * logSlope) * inverse;
    add(sign - root, -root * logSlope, -root * (logBend + logSlope * logSlope), 2);
    first.addPull(root * shareU, root * (slopeU + shareU * (logSlope - rate)));
    second.addPull(root * shareV, root * (slopeV + shareV * (logSlope - rate)));
  }
}
