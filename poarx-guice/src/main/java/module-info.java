/** Binds families by name in Guice. */
// Some libraries are automatic modules.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.poarx.guice {
  requires transitive com.google.guice;
  requires transitive dev.poarx.api;

  // Guice is an automatic module, so it cannot ask for these itself.
  requires com.google.common;
  requires jakarta.inject;

  exports dev.poarx.guice;
}
