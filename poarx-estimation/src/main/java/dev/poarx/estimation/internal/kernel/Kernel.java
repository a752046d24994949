package dev.poarx.estimation.internal.kernel;

/** Arithmetic on columns. Each kernel is deterministic, but two may differ in the last bits. */
public interface Kernel {
  /** Columns are filtered in groups of this size, so an array of them is padded to a multiple. */
  int GROUP = 5;

  /** The fastest kernel for a series of so many rows. */
  static Kernel forRows(int rows) {
    return Kernels.forRows(rows);
  }

  /** Adds weight × values[row − lag] to sums[row], for the rows from {@code from} to {@code to}. */
  void addScaled(double[] sums, int from, int to, double weight, double[] values, int lag);

  /** Writes the products of two columns over the first rows. */
  void multiply(double[] left, double[] right, int rows, double[] products);

  /** Adds to each row in turn the weighted row before it, which is {@code previous} at first. */
  void filter(double[] column, int from, int to, double weight, double previous);

  /** Filters the first columns, and leaves each one's last value in {@code previous}. */
  void filter(double[][] columns, int count, int from, int to, double weight, double[] previous);

  /**
   * Adds, for each i below {@code leftCount} and each j up to i and below {@code rightCount}, the
   * sum of lefts[i] × rights[j] over the first rows to sums[i][j]. It may add to entries with j > i
   * too.
   */
  default void addLower(
      double[][] lefts,
      int leftCount,
      double[][] rights,
      int rightCount,
      int rows,
      double[][] sums) {
    for (int left = 0; left < leftCount; left += 3) {
      int height = Math.min(3, leftCount - left);
      int end = Math.min(left + height, rightCount);
      for (int right = 0; right < end; right += 3) {
        addTile(new Tile(lefts, left, height, rights, right, Math.min(3, end - right), sums), rows);
      }
    }
  }

  /** Adds a tile's sums of products over the first rows. Those above the diagonal are optional. */
  void addTile(Tile tile, int rows);
}
