package dev.poarx.estimation.internal.likelihood;

/**
 * Sums of products of columns, where a fit spends most of its time. Nine sums are kept in registers
 * at once, since one sum alone waits on each addition.
 */
public final class Products {
  private Products() {}

  /**
   * Adds, for each i below {@code leftCount} and each j up to i and below {@code rightCount}, the
   * sum of lefts[i] × rights[j] over the first rows to sums[i][j]. It may add to entries with j > i
   * too.
   */
  public static void addLower(
      double[][] lefts,
      int leftCount,
      double[][] rights,
      int rightCount,
      int rows,
      double[][] sums) {
    int left = 0;
    for (; left + 3 <= leftCount; left += 3) {
      int end = Math.min(left + 3, rightCount);
      int right = 0;
      for (; right + 3 <= end; right += 3) {
        addSquare(lefts, left, rights, right, rows, sums);
      }
      for (; right < end; right++) {
        addStrip(rights[right], lefts, left, 3, rows, sums, -1 - right);
      }
    }
    for (; left < leftCount; left++) {
      int end = Math.min(left + 1, rightCount);
      for (int right = 0; right < end; right += 3) {
        addStrip(lefts[left], rights, right, Math.min(3, end - right), rows, sums, left);
      }
    }
  }

  /** The sum of the products of two columns over the first rows. */
  public static double dot(double[] left, double[] right, int rows) {
    double even = 0;
    double odd = 0;
    for (int row = 1; row < rows; row += 2) {
      even += left[row - 1] * right[row - 1];
      odd += left[row] * right[row];
    }
    return even + odd + (rows % 2 == 1 ? left[rows - 1] * right[rows - 1] : 0);
  }

  /** Writes the products of two columns over the first rows. */
  public static void multiply(double[] left, double[] right, int rows, double[] products) {
    for (int row = 0; row < rows; row++) {
      products[row] = left[row] * right[row];
    }
  }

  private static void addSquare(
      double[][] lefts, int left, double[][] rights, int right, int rows, double[][] sums) {
    double[] left0 = lefts[left];
    double[] left1 = lefts[left + 1];
    double[] left2 = lefts[left + 2];
    double[] right0 = rights[right];
    double[] right1 = rights[right + 1];
    double[] right2 = rights[right + 2];
    double sum00 = 0;
    double sum01 = 0;
    double sum02 = 0;
    double sum10 = 0;
    double sum11 = 0;
    double sum12 = 0;
    double sum20 = 0;
    double sum21 = 0;
    double sum22 = 0;
    for (int row = 0; row < rows; row++) {
      sum00 += left0[row] * right0[row];
      sum01 += left0[row] * right1[row];
      sum02 += left0[row] * right2[row];
      sum10 += left1[row] * right0[row];
      sum11 += left1[row] * right1[row];
      sum12 += left1[row] * right2[row];
      sum20 += left2[row] * right0[row];
      sum21 += left2[row] * right1[row];
      sum22 += left2[row] * right2[row];
    }
    add(sums[left], right, sum00, sum01, sum02);
    add(sums[left + 1], right, sum10, sum11, sum12);
    add(sums[left + 2], right, sum20, sum21, sum22);
  }

  /** One column against up to three. The sums go to row {@code line}, or column −1 − line. */
  private static void addStrip(
      double[] single,
      double[][] others,
      int first,
      int count,
      int rows,
      double[][] sums,
      int line) {
    double[] other0 = others[first];
    double[] other1 = others[first + Math.min(1, count - 1)];
    double[] other2 = others[first + count - 1];
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    for (int row = 0; row < rows; row++) {
      sum0 += single[row] * other0[row];
      sum1 += single[row] * other1[row];
      sum2 += single[row] * other2[row];
    }
    for (int index = 0; index < count; index++) {
      double sum = index == 0 ? sum0 : index == 1 ? sum1 : sum2;
      sums[line < 0 ? first + index : line][line < 0 ? -1 - line : first + index] += sum;
    }
  }

  private static void add(double[] sums, int first, double sum0, double sum1, double sum2) {
    sums[first] += sum0;
    sums[first + 1] += sum1;
    sums[first + 2] += sum2;
  }
}
