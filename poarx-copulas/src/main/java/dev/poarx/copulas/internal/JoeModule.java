package dev.poarx.copulas.internal;

import dev.poarx.guice.FamilyModule;

/** Binds Joe's copula, its survival form and its rotations. */
public final class JoeModule extends FamilyModule {
  @Override
  protected void configure() {
    Reflected.formsOf(new Joe()).forEach(this::bindCopula);
  }
}
