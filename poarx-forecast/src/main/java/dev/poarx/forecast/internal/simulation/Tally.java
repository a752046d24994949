package dev.poarx.forecast.internal.simulation;

/** What one thread keeps of its paths. The result must not depend on which thread saw which. */
public interface Tally<T> {
  /** Takes in the path with this number. */
  void add(int number, Path path);

  /** Takes in what another thread kept. */
  void merge(T other);
}
