package dev.poarx.copulas.internal.numeric;

/**
 * The Clenshaw–Curtis rule on [0, 1], with the rule on every second node to judge it. Unlike
 * Gauss's, its nodes include the ends, so no peak can hide between two panels.
 */
public final class ClenshawCurtis {
  /** The number of nodes. */
  public static final int NODES = 33;

  private static final double[] POINTS = new double[NODES];
  private static final double[] WEIGHTS = new double[NODES];
  private static final double[] ERROR_WEIGHTS = new double[NODES];

  static {
    int order = NODES - 1;
    for (int node = 0; node < NODES; node++) {
      POINTS[node] = (1 - Math.cos(Math.PI * node / order)) / 2;
      WEIGHTS[node] = weight(node, order);
      ERROR_WEIGHTS[node] = WEIGHTS[node] - (node % 2 == 0 ? weight(node / 2, order / 2) : 0);
    }
  }

  private ClenshawCurtis() {}

  /** Where a node lies. */
  public static double point(int node) {
    return POINTS[node];
  }

  /** A node's weight in the error of the coarser rule. */
  public static double errorWeight(int node) {
    return ERROR_WEIGHTS[node];
  }

  /** A node's weight in the integral. */
  public static double weight(int node) {
    return WEIGHTS[node];
  }

  private static double weight(int node, int order) {
    double sum = 1;
    for (int wave = 2; wave <= order; wave += 2) {
      sum -= (wave == order ? 1 : 2) * Math.cos(Math.PI * wave * node / order) / (wave * wave - 1);
    }
    return sum / (node % order == 0 ? 2 * order : order);
  }
}
