package dev.poarx.marginals.internal;

import dev.poarx.family.Cells;
import dev.poarx.family.Parameter;
import java.util.List;

/**
 * The negative binomial distribution with a real size r: P(Y = y) = Γ(r + y) / (Γ(r) y!) p^r q^y,
 * where p = r / (r + m) and q = 1 − p. Its variance is m + m² / r.
 */
public final class NegativeBinomial extends TunedMarginal {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.logarithmic("size", 1e-4, 1e8, 2)
              .withMeaningAtLower("The counts are too dispersed for a negative binomial.")
              .withMeaningAtUpper(
                  "This is the Poisson limit: the counts show no over-dispersion, so the poisson"
                      + " marginal fits as well."));

  @Override
  public String name() {
    return "negbin";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double logPmf(int count, double mean, double[] parameters) {
    return NegativeBinomialMass.log(count, mean, parameters[0]);
  }

  @Override
  void setCell(Cells cells, int row, int count, double mean, double[] parameters) {
    NegativeBinomialTails.set(cells, row, count, mean, parameters[0]);
  }

  @Override
  public double variance(double mean, double[] parameters) {
    return mean + mean * mean / parameters[0];
  }

  @Override
  public int quantile(double probability, double mean, double[] parameters) {
    int count = NegativeBinomialTails.scan(probability, mean, parameters[0]);
    if (count >= 0) {
      return count;
    }
    // Wilson and Hilferty's quantile of the gamma distribution with the same two moments.
    double spread = (1 / mean + 1 / parameters[0]) / 9;
    double root = 1 - spread + Math.sqrt(spread) * PoissonTails.normalQuantile(probability);
    return searchQuantile(probability, mean, parameters, mean * root * root * root);
  }

  @Override
  public double logLikelihood(double[] counts, double[] means, double[] parameters) {
    return new NegativeBinomialMass(parameters[0]).logLikelihood(counts, means);
  }

  @Override
  public double derivatives(
      double[] counts, double[] means, double[] parameters, double[][] first, double[][] second) {
    return new NegativeBinomialMass(parameters[0]).derivatives(counts, means, first, second);
  }

  @Override
  public void information(double[] means, double[] parameters, double[][] information) {
    double size = parameters[0];
    for (int row = 0; row < means.length; row++) {
      information[0][row] = size / (means[row] * (size + means[row]));
      information[1][row] = 0;
      information[2][row] = SizeInformation.of(means[row], size);
    }
  }
}
