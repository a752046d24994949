package dev.poarx.marginals.internal;

import dev.poarx.guice.FamilyModule;

/** Adds {@link Poisson}. */
public final class PoissonModule extends FamilyModule {
  @Override
  protected void configure() {
    bindMarginal(new Poisson());
  }
}
