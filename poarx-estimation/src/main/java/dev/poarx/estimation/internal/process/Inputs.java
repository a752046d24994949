package dev.poarx.estimation.internal.process;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.design.Regressor;
import dev.poarx.estimation.internal.design.Source;
import dev.poarx.spec.Link;
import dev.poarx.spec.internal.Names;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The covariates and exposures of a run of rows, checked against each series' link. */
public final class Inputs {
  private final Structure structure;
  private final Source source;
  private final int rows;
  private final double[][][] regressors;
  private final double[][] exposures;

  /** Evaluates the first rows of the source. */
  public Inputs(Structure structure, Source source, int rows) {
    this.structure = structure;
    this.source = source;
    this.rows = rows;
    regressors = new double[structure.dimension()][][];
    exposures = new double[structure.dimension()][];
    for (int series = 0; series < regressors.length; series++) {
      Equation equation = structure.equation(series);
      List<Regressor> all = equation.regressors();
      regressors[series] = new double[all.size()][];
      for (int index = 0; index < all.size(); index++) {
        regressors[series][index] = checked(equation, all.get(index));
      }
      if (equation.spec().exposure().isPresent()) {
        exposures[series] = exposure(equation.spec().exposure().get());
      }
    }
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The first row's distance from the model's origin. */
  public long position() {
    return source.position();
  }

  /** Whether the rows follow on from the model's history, rather than from its pre-sample rule. */
  public boolean resumes() {
    return source.resumes();
  }

  /** Where a row is, in words. */
  public String locate(int row) {
    return source.locate(row);
  }

  /** A series' regressors by row. The arrays are shared, and must not be changed. */
  public double[][] regressors(int series) {
    return regressors[series];
  }

  /** A series' exposures, if it has any. The array is shared, and must not be changed. */
  public double @Nullable [] exposures(int series) {
    return exposures[series];
  }

  /** What the lag() terms carry past these rows. For one thread at a time. */
  public Map<String, double[]> pending() {
    Map<String, double[]> carried = new TreeMap<>();
    for (Equation equation : structure.equations()) {
      equation.regressors().forEach(regressor -> source.carry(regressor, rows, carried));
    }
    return Collections.unmodifiableMap(carried);
  }

  private double[] checked(Equation equation, Regressor regressor) {
    double[] values = source.values(regressor, rows);
    double lowest = equation.link() == Link.IDENTITY ? 0 : -Double.MAX_VALUE;
    for (int row = 0; row < rows; row++) {
      if (!(values[row] >= lowest && values[row] <= Double.MAX_VALUE)) {
        String where = " at " + locate(row) + ", where it is " + Names.number(values[row]) + ". ";
        throw new InvalidInputException(
            "The covariate '"
                + regressor.name()
                + "' of '"
                + equation.name()
                + "' is "
                + (Double.isFinite(values[row])
                    ? "negative"
                        + where
                        + "The identity link allows none: use --link log or --link additive."
                    : "too large" + where + "Rescale its columns."));
      }
    }
    return values;
  }

  private double[] exposure(String column) {
    double[] values = source.values(new Regressor.Column(column), rows);
    for (int row = 0; row < rows; row++) {
      if (values[row] <= 0) {
        throw new InvalidInputException(
            "The exposure '"
                + column
                + "' is "
                + Names.number(values[row])
                + " at "
                + locate(row)
                + ", and must be positive. If nothing could be counted there, leave the count blank and give any positive exposure.");
      }
    }
    return values;
  }
}
