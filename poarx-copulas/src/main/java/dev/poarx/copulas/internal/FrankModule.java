package dev.poarx.copulas.internal;

import dev.poarx.guice.FamilyModule;

/** Binds Frank's copula. */
public final class FrankModule extends FamilyModule {
  @Override
  protected void configure() {
    bindCopula(new Frank());
  }
}
