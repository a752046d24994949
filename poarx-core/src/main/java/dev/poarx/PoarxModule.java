package dev.poarx;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provides;
import com.google.inject.Singleton;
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
  }

  @Provides
  @Singleton
  static Families families(
      Map<String, Set<CountMarginal>> marginals, Map<String, Set<Copula>> copulas) {
    return new Families(
        marginals.values().stream().flatMap(Set::stream).toList(),
        copulas.values().stream().flatMap(Set::stream).toList());
  }

  @Provides
  @Singleton
  static Poarx poarx(Injector injector, Families families) {
    return new Poarx(injector, families);
  }

  @Provides
  @Singleton
  static Estimator estimator(Families families, Workers workers) {
    return new Estimator(families, workers);
  }

  @Provides
  @Singleton
  static Predictions predictions(Families families, Workers workers) {
    return new Predictions(families, workers);
  }
}
