package dev.poarx.marginals.internal;

import dev.poarx.guice.FamilyModule;

/** Adds {@link ZeroInflatedPoisson}. */
public final class ZeroInflatedPoissonModule extends FamilyModule {
  @Override
  protected void configure() {
    bindMarginal(new ZeroInflatedPoisson());
  }
}
