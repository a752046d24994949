package dev.poarx.family;

import java.util.List;

/** A family of count distributions, parameterised by the mean. */
public interface CountMarginal {
  /** The name by which users choose the family. */
  String name();

  /** The parameters beside the mean, in the order of every {@code parameters} array. */
  List<Parameter> parameters();

  /** The logarithm of the probability of a count. */
  double logPmf(int count, double mean, double[] parameters);
}
