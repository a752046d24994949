/** Reads tables, and saves and loads models. */
module dev.poarx.io {
  requires transitive dev.poarx.api;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;

  exports dev.poarx.io;
  exports dev.poarx.io.option;
}
