package dev.poarx.copulas.internal;

import dev.poarx.guice.FamilyModule;

/** Binds the Gaussian copula. */
public final class GaussianModule extends FamilyModule {
  @Override
  protected void configure() {
    bindCopula(new Gaussian());
  }
}
