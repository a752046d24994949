package dev.poarx.family;

import dev.poarx.family.internal.marginal.Differences;
import dev.poarx.family.internal.marginal.Quantiles;
import dev.poarx.family.internal.marginal.Summation;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A family of count distributions, parameterised by the mean.
 *
 * <p>Only {@link #name}, {@link #parameters} and {@link #logPmf} are required. The rest have
 * correct defaults, which a family may override for speed. A family is immutable and thread-safe,
 * and never changes an array of counts, means or parameters.
 *
 * <p>A mean is at least 0. At exactly 0 all the mass is on the count 0, where the derivatives are
 * finite. Values must be smooth in the mean and the parameters, because the engines differentiate
 * them numerically.
 *
 * <p>The batch methods take arrays of equal length, one entry a row. Their counts are whole numbers
 * and never missing. Variable 0 is the mean, and variable i the parameter i − 1 on its natural
 * scale. A symmetric matrix is packed: the entry (i, j) with j ≤ i is at i (i + 1) / 2 + j.
 */
public interface CountMarginal {
  /** The name by which users choose the family. */
  String name();

  /** The parameters beside the mean, in the order of every {@code parameters} array. */
  List<Parameter> parameters();

  /** The logarithm of the probability of a count, which is at least 0. */
  double logPmf(int count, double mean, double[] parameters);

  /** The probabilities below, at and above a count, each with its relative accuracy. */
  default Cell cell(int count, double mean, double[] parameters) {
    double logMass = logPmf(count, mean, parameters);
    Summation.Tails tails = Summation.tails(logPmfAt(mean, parameters), mean, count, logMass);
    return Cell.ofLogs(tails.logBelow(), logMass, tails.logAbove());
  }

  /** P(Y ≤ count), for any whole number. */
  default double cdf(int count, double mean, double[] parameters) {
    if (count < 0) {
      return 0;
    }
    Cell cell = cell(count, mean, parameters);
    return cell.above() < 0.5 ? 1 - cell.above() : cell.below() + cell.mass();
  }

  /** P(Y &gt; count), for any whole number. */
  default double survival(int count, double mean, double[] parameters) {
    return count < 0 ? 1 : cell(count, mean, parameters).above();
  }

  /** The variance, which is infinite if the tail is heavy enough. */
  default double variance(double mean, double[] parameters) {
    return Summation.variance(logPmfAt(mean, parameters), mean);
  }

  /**
   * The least count k with F(k) ≥ probability. Simulation calls this with a fresh mean at every
   * step. A probability of 1 gives the least count whose cdf rounds to 1.
   *
   * @throws dev.poarx.error.NumericalException if the count is too large for an {@code int}
   */
  default int quantile(double probability, double mean, double[] parameters) {
    int count = Quantiles.scan(logPmfAt(mean, parameters), probability, mean);
    if (count >= 0) {
      return count;
    }
    return Quantiles.search(
        k -> {
          Cell cell = cell(k, mean, parameters);
          return new Quantiles.Split(cell.below(), cell.mass(), cell.above());
        },
        probability,
        mean);
  }

  /** Draws a count. */
  default int sample(UniformRandomProvider random, double mean, double[] parameters) {
    return quantile(random.nextDouble(), mean, parameters);
  }

  /** κ, if log E[exp(s Y)] = mean × κ(s) at every mean. It makes exact forecasts possible. */
  default Optional<Cumulant> cumulant(double[] parameters) {
    return Optional.empty();
  }

  /** How much work a fit is, which tells an automatic choice how freely to try the family. */
  default Cost cost() {
    return Cost.MODERATE;
  }

  /** The sum of the rows' log-probabilities. */
  default double logLikelihood(double[] counts, double[] means, double[] parameters) {
    double sum = 0;
    double lost = 0;
    for (int row = 0; row < counts.length; row++) {
      // Compensated, or rounding over millions of rows hides the gain of a Newton step.
      double term = logPmf((int) counts[row], means[row], parameters);
      double next = sum + term;
      lost += (sum - next) + term;
      sum = next;
    }
    return Double.isFinite(sum) ? sum + lost : sum;
  }

  /**
   * Differentiates each row's log-probability. The default takes finite differences that stay
   * within each parameter's range.
   *
   * @param first receives the first derivatives, as {@code first[variable][row]}
   * @param second receives the second derivatives, as {@code second[packed index][row]}
   * @return the log-likelihood
   */
  default double derivatives(
      double[] counts, double[] means, double[] parameters, double[][] first, double[][] second) {
    Differences differences = new Differences(this::logPmf, parameters);
    List<Parameter> ranges = parameters();
    for (int i = 0; i < parameters.length; i++) {
      Parameter range = ranges.get(i);
      differences.confine(i, range.lower(), range.upper(), range.isLogarithmic());
    }
    differences.fill(counts, means, first, second);
    return logLikelihood(counts, means, parameters);
  }

  /**
   * Each row's expected (Fisher) information, as {@code information[packed index][row]}. The entry
   * of a mean of 0 with itself is infinite.
   */
  default void information(double[] means, double[] parameters, double[][] information) {
    Expectations.information(this, means, parameters, information);
  }

  /** Sets each row's {@link #cell}. */
  default void cells(double[] counts, double[] means, double[] parameters, Cells cells) {
    for (int row = 0; row < counts.length; row++) {
      cells.set(row, cell((int) counts[row], means[row], parameters));
    }
  }

  private IntToDoubleFunction logPmfAt(double mean, double[] parameters) {
    return count -> logPmf(count, mean, parameters);
  }

  /** The work of fitting a family. */
  enum Cost {
    /** The derivatives have closed forms. The family is tried with every formula. */
    LOW,
    /** A probability is quick, and the rest may be numerical. It is tried with the best formula. */
    MODERATE,
    /** A probability is a numerical problem. It is tried if the others have the wrong shape. */
    HIGH
  }

  /** The cumulant generating function per unit of mean: exp(s) − 1 for the Poisson. */
  @FunctionalInterface
  interface Cumulant {
    /**
     * Replaces each of the first {@code length} complex numbers s by κ(s). The result is accurate
     * near s = 0, and valid for real s &gt; 0 too, where it may be infinite.
     */
    void apply(double[] real, double[] imaginary, int length);
  }
}
