package dev.poarx.estimation.internal.likelihood;

import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.spec.Link;

/** The derivatives of the stationary start, baseline(c) / (1 − Σa − Σb), in the coefficients. */
final class StationaryStart {
  private StationaryStart() {}

  static double[] slopes(MeanPath path) {
    Equation equation = path.equation;
    double room = 1 - equation.persistence(path.coefficients);
    double[] slopes = new double[equation.firstMarginal()];
    for (int place = 0; place < slopes.length; place++) {
      slopes[place] = equation.isPersistent(place) ? path.startState() / room : 0;
    }
    if (equation.spec().hasIntercept()) {
      slopes[0] = equation.link() == Link.ADDITIVE ? path.startState() : 1 / room;
    }
    return slopes;
  }

  /** Adds the weighted second derivatives to the lower triangle of a matrix. */
  static void addSecond(MeanPath path, double weight, double[][] matrix) {
    Equation equation = path.equation;
    double room = 1 - equation.persistence(path.coefficients);
    double[] slopes = slopes(path);
    for (int row = 0; row < slopes.length; row++) {
      for (int column = 0; equation.isPersistent(row) && column <= row; column++) {
        matrix[row][column] +=
            weight * (equation.isPersistent(column) ? 2 : 1) * slopes[column] / room;
      }
    }
    if (equation.spec().hasIntercept() && equation.link() == Link.ADDITIVE) {
      matrix[0][0] += weight * path.startState();
    }
  }
}
