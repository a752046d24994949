package dev.poarx.examples;

import com.google.inject.Guice;
import dev.poarx.Poarx;
import dev.poarx.guice.FamilyModule;
import dev.poarx.model.Fit;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.table.Table;
import jakarta.inject.Inject;

/** A class of an application that has poarx, and a family of its own, in its Guice injector. */
public final class OwnInjector {
  private final Poarx poarx;

  @Inject
  OwnInjector(Poarx poarx) {
    this.poarx = poarx;
  }

  /** Starts the application. */
  public static OwnInjector start() {
    FamilyModule families =
        new FamilyModule() {
          @Override
          protected void configure() {
            bindMarginal(new Geometric());
          }
        };
    return Guice.createInjector(Poarx.builder().buildModule(), families)
        .getInstance(OwnInjector.class);
  }

  /** Fits a column with the application's own family. */
  public Fit fit(Table table, String column) {
    return poarx.fit(
        table,
        ModelSpec.of(SeriesSpec.named(column).withObservationLags(1).withMarginal("geometric")));
  }
}
