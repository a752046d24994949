package dev.poarx.estimation.internal.kernel;

/** Up to three columns against up to three others: as many sums as registers hold. */
public record Tile(
    double[][] lefts,
    int firstLeft,
    int height,
    double[][] rights,
    int firstRight,
    int width,
    double[][] sums) {
  /** One of three left columns; the last is repeated in a lower tile. */
  public double[] left(int index) {
    return lefts[firstLeft + Math.min(index, height - 1)];
  }

  /** One of three right columns; the last is repeated in a narrower tile. */
  public double[] right(int index) {
    return rights[firstRight + Math.min(index, width - 1)];
  }

  /** Adds the sums of one left column with the three right ones, but for the repeated columns. */
  public void add(int left, double first, double second, double third) {
    if (left < height) {
      double[] line = sums[firstLeft + left];
      line[firstRight] += first;
      if (width > 1) {
        line[firstRight + 1] += second;
      }
      if (width > 2) {
        line[firstRight + 2] += third;
      }
    }
  }
}
