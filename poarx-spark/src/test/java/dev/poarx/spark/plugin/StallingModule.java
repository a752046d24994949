package dev.poarx.spark.plugin;

import dev.poarx.guice.FamilyModule;

/** Adds the plug-in marginal, and says so each time that an injector is built. */
public final class StallingModule extends FamilyModule {
  @Override
  protected void configure() {
    System.err.println("The plug-in joins an injector.");
    bindMarginal(new Stalling());
  }
}
