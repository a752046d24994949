package dev.poarx.estimation.internal.result;

import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.model.Coefficient;
import dev.poarx.model.CopulaFit;
import java.util.List;

/** The copula's part of a fit. */
public record CopulaResult(
    Structure structure, List<Coefficient> coefficients, double logLikelihoodError)
    implements CopulaFit {
  @Override
  public String name() {
    return structure.copula().name();
  }

  @Override
  public double kendallTau(String first, String second) {
    int one = structure.spec().indexOf(first);
    int other = structure.spec().indexOf(second);
    double[] parameters = coefficients.stream().mapToDouble(Coefficient::estimate).toArray();
    return one == other
        ? 1
        : structure
            .copula()
            .kendallTau(
                structure.dimension(), Math.min(one, other), Math.max(one, other), parameters);
  }

  @Override
  public String toString() {
    return name() + ": " + coefficients;
  }
}
