package dev.poarx.marginals.internal;

import dev.poarx.guice.FamilyModule;

/** Adds {@link WeibullCount}. */
public final class WeibullCountModule extends FamilyModule {
  @Override
  protected void configure() {
    bindMarginal(new WeibullCount());
  }
}
