package dev.poarx;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.MapBinder;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Wires the families into the engines, which are made only when first used. */
final class PoarxModule extends AbstractModule {
  private final List<Module> families;
  private final Workers workers;

  PoarxModule(List<Module> families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, CountMarginal.class).permitDuplicates();
    MapBinder.newMapBinder(binder(), String.class, Copula.class).permitDuplicates();
    families.forEach(this::install);
    bind(Workers.class).toInstance(workers);

    var marginals = getProvider(new Key<Map<String, Set<CountMarginal>>>() {});
    var copulas = getProvider(new Key<Map<String, Set<Copula>>>() {});
    Provider<Families> installed = getProvider(Families.class);
    Provider<Injector> injector = getProvider(Injector.class);
    bindOnce(Families.class, () -> new Families(all(marginals.get()), all(copulas.get())));
    bindOnce(Poarx.class, () -> new Poarx(injector.get(), installed.get()));
    bindOnce(Estimator.class, () -> new Estimator(installed.get(), workers));
    bindOnce(Predictions.class, () -> new Predictions(installed.get(), workers));
  }

  /**
   * For a provider method Guice would generate a class, which needs this package opened on the
   * module path and makes Java 24 and later print a warning.
   */
  private <T> void bindOnce(Class<T> type, Provider<T> provider) {
    bind(type).toProvider(provider).in(Scopes.SINGLETON);
  }

  private static <T> List<T> all(Map<String, Set<T>> byName) {
    return byName.values().stream().flatMap(Set::stream).toList();
  }
}
