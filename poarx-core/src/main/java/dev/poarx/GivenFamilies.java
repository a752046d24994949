package dev.poarx;

import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import dev.poarx.guice.FamilyModule;
import java.util.List;

/** Binds families that came without a module of their own. */
final class GivenFamilies extends FamilyModule {
  private final List<CountMarginal> marginals;
  private final List<Copula> copulas;

  GivenFamilies(List<CountMarginal> marginals, List<Copula> copulas) {
    this.marginals = marginals;
    this.copulas = copulas;
  }

  @Override
  protected void configure() {
    marginals.forEach(this::bindMarginal);
    copulas.forEach(this::bindCopula);
  }
}
