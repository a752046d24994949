package dev.poarx.copulas.internal.pair;

/**
 * The signed sum of the cdf over a rectangle's corners, which share their edges' logarithms and
 * powers. It bounds its rounding error, and hands a row that cancels to a kernel that does not.
 */
abstract class CornerKernel extends PairKernel {
  /** The rounding errors, in units of the last place, that a probability may carry. */
  private static final double MOST_ROUNDINGS = 1e6;

  /** A smaller sum of powers may have lost digits to underflow. */
  static final double SMALLEST_SUM = 1e-280;

  /** One end of a cell. */
  static final class Edge {
    /** The family's generator is built on {@code power}, which is exp(ρ log). */
    double log;

    double power;

    /** How fast {@code log} falls as the edge rises. */
    double fall;

    // The probability's derivative in the edge, less the factor fall, and that one's in ρ.
    private double pull;
    private double pullSlope;

    /** Adds a corner's derivative in −{@code log}, and the derivative of that in ρ. */
    void addPull(double value, double slope) {
      pull += value;
      pullSlope += slope;
    }
  }

  final double rho;
  final double inverse;
  private final PairKernel exact;
  private final Edge[] edges = {new Edge(), new Edge(), new Edge(), new Edge()};
  private boolean summed;
  private double sum;
  private double sumSlope;
  private double sumBend;
  private double roundings;

  CornerKernel(double rho, PairKernel exact) {
    this.rho = rho;
    this.inverse = 1 / rho;
    this.exact = exact;
  }

  /** Sets an edge's {@code log} and {@code fall} from u &gt; 0 and from 1 − u. */
  abstract void place(Edge edge, double u, double complement);

  /** Adds a corner, with its sign, to the sum and to the pulls of its edges. */
  abstract void addCorner(Edge first, Edge second, double sign);

  /** Adds a signed cdf, its derivatives in ρ, and its error in units of the last place of one. */
  final void add(double value, double slope, double bend, double error) {
    sum += value;
    sumSlope += slope;
    sumBend += bend;
    roundings += error;
  }

  @Override
  final boolean evaluate(
      double belowU, double p, double aboveU, double belowV, double q, double aboveV) {
    // Cells this narrow would cancel at any but the strongest dependence.
    summed =
        MOST_ROUNDINGS * p * q > (belowU + p) * (belowV + q)
            && sumCorners(belowU, p, aboveU, belowV, q, aboveV);
    if (summed) {
      return true;
    }
    boolean accurate = exact.evaluate(belowU, p, aboveU, belowV, q, aboveV);
    probability = exact.probability;
    score = exact.score;
    curvature = exact.curvature;
    return accurate;
  }

  @Override
  final boolean isScoreUseful() {
    return summed || exact.isScoreUseful();
  }

  @Override
  final PairKernel finest() {
    return exact;
  }

  @Override
  final boolean findRates(double[] rates) {
    double perProbability = 1 / probability;
    for (int end = 0; summed && end < edges.length; end++) {
      Edge edge = edges[end];
      rates[end] = (edge.pullSlope - score * edge.pull) * edge.fall * perProbability;
    }
    return summed;
  }

  private boolean sumCorners(
      double belowU, double p, double aboveU, double belowV, double q, double aboveV) {
    prepare(edges[0], belowU, p + aboveU);
    prepare(edges[1], belowU + p, aboveU);
    prepare(edges[2], belowV, q + aboveV);
    prepare(edges[3], belowV + q, aboveV);
    // The cdf is zero along an edge at zero.
    int firstU = belowU == 0 ? 1 : 0;
    int firstV = belowV == 0 ? 3 : 2;
    for (int end = firstU; end < edges.length; end = end == 1 ? firstV : end + 1) {
      edges[end].power = Math.exp(rho * edges[end].log);
    }
    sum = 0;
    sumSlope = 0;
    sumBend = 0;
    roundings = 0;
    for (int u = firstU; u < 2; u++) {
      for (int v = firstV; v < 4; v++) {
        addCorner(edges[u], edges[v], (u + v) % 2 == 0 ? 1 : -1);
      }
    }
    return accept(sum, sumSlope, sumBend) && roundings < MOST_ROUNDINGS * sum;
  }

  private void prepare(Edge edge, double u, double complement) {
    edge.pull = 0;
    edge.pullSlope = 0;
    edge.fall = 0;
    if (u > 0) {
      place(edge, u, complement);
    }
  }
}
