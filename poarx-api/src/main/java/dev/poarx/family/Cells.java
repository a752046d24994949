package dev.poarx.family;

/** The {@link Cell}s of one series over many rows: a buffer that a marginal fills for a copula. */
public final class Cells {
  private final double[] below;
  private final double[] mass;
  private final double[] above;

  /** Creates a buffer, every row of which must be set before it is read. */
  public Cells(int rows) {
    this(new double[rows], new double[rows], new double[rows]);
  }

  private Cells(double[] below, double[] mass, double[] above) {
    this.below = below;
    this.mass = mass;
    this.above = above;
  }

  /** A view of this buffer in which every row is {@link Cell#reflected}. */
  public Cells reflected() {
    return new Cells(/* below= */ above, mass, /* above= */ below);
  }

  /** The number of rows. */
  public int rows() {
    return mass.length;
  }

  /** The cell of a row. */
  public Cell get(int row) {
    return new Cell(below[row], mass[row], above[row]);
  }

  /** Sets the cell of a row. */
  public void set(int row, Cell cell) {
    below[row] = cell.below;
    mass[row] = cell.mass;
    above[row] = cell.above;
  }

  /** Sets a row as {@link Cell#of} would, without allocating. */
  public void set(int row, double below, double mass, double above) {
    this.below[row] = Cell.pack(below);
    this.mass[row] = Cell.pack(mass);
    this.above[row] = Cell.pack(above);
  }

  /** {@link Cell#below} of a row, without allocating. */
  public double below(int row) {
    return Cell.plain(below[row]);
  }

  /** {@link Cell#mass} of a row, without allocating. */
  public double mass(int row) {
    return Cell.plain(mass[row]);
  }

  /** {@link Cell#above} of a row, without allocating. */
  public double above(int row) {
    return Cell.plain(above[row]);
  }
}
