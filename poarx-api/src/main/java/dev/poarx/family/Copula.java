package dev.poarx.family;

import java.util.List;

/** A family of copulas. */
public interface Copula {
  /** The name by which users choose the family. */
  String name();

  /** The parameters for joining these series, in the order of every {@code parameters} array. */
  List<Parameter> parameters(List<String> series);

  /** The copula's value at a point of the unit cube. */
  double cdf(double[] point, double[] parameters);
}
