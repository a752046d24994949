package dev.poarx.copulas.internal;

import dev.poarx.guice.FamilyModule;

/** Binds Clayton's copula, its survival form and its rotations. */
public final class ClaytonModule extends FamilyModule {
  @Override
  protected void configure() {
    Reflected.formsOf(new Clayton()).forEach(this::bindCopula);
  }
}
