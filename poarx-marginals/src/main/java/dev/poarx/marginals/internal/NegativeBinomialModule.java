package dev.poarx.marginals.internal;

import dev.poarx.guice.FamilyModule;

/** Adds {@link NegativeBinomial}. */
public final class NegativeBinomialModule extends FamilyModule {
  @Override
  protected void configure() {
    bindMarginal(new NegativeBinomial());
  }
}
