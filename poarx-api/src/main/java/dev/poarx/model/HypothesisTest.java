package dev.poarx.model;

/** The outcome of a test. Only poarx implements this interface. */
public interface HypothesisTest {
  /** The statistic; larger speaks against the null hypothesis. */
  double statistic();

  /** The number of restrictions that the null hypothesis makes. */
  int degreesOfFreedom();

  /** The chance of a statistic at least this large under the null hypothesis. */
  double pValue();

  /** The statistic's distribution under the null hypothesis, in words. */
  String nullDistribution();
}
