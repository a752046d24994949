/** Contract tests that the author of a family inherits. */
module dev.poarx.testkit {
  requires transitive dev.poarx.api;
  requires transitive net.jqwik.api;
  requires transitive org.junit.jupiter.api;
  requires org.apache.commons.rng.simple;
  requires org.assertj.core;

  exports dev.poarx.testkit;
}
