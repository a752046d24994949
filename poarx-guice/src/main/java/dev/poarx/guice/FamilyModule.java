package dev.poarx.guice;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;

/**
 * A Guice module that adds families. List a subclass in {@code
 * META-INF/services/dev.poarx.guice.FamilyModule}, or pass it to {@code Poarx}.
 *
 * <p>poarx looks for this type rather than for every Guice module, so that it never installs one
 * that belongs to the application.
 */
public abstract class FamilyModule extends AbstractModule {
  /** For subclasses. */
  protected FamilyModule() {}

  /** Binds a marginal under its name. */
  protected final void bindMarginal(CountMarginal marginal) {
    byName(CountMarginal.class).addBinding(marginal.name()).toInstance(marginal);
  }

  /** Binds a copula under its name. */
  protected final void bindCopula(Copula copula) {
    byName(Copula.class).addBinding(copula.name()).toInstance(copula);
  }

  private <T> MapBinder<String, T> byName(Class<T> kind) {
    // Poarx refuses a repeated name itself, in words that say which two families clash.
    return MapBinder.newMapBinder(binder(), String.class, kind).permitDuplicates();
  }
}
