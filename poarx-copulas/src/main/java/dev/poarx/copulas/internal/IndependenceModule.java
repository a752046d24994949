package dev.poarx.copulas.internal;

import dev.poarx.guice.FamilyModule;

/** Binds the independence copula. */
public final class IndependenceModule extends FamilyModule {
  @Override
  protected void configure() {
    bindCopula(new Independence());
  }
}
