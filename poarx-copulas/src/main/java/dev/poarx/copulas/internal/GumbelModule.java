package dev.poarx.copulas.internal;

import dev.poarx.guice.FamilyModule;

/** Binds Gumbel's copula, its survival form and its rotations. */
public final class GumbelModule extends FamilyModule {
  @Override
  protected void configure() {
    Reflected.formsOf(new Gumbel()).forEach(this::bindCopula);
  }
}
