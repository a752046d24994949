package dev.poarx.testkit;

import dev.poarx.family.Copula;

/** The defaults of {@link Copula} meet the contract. */
class CdfOnlyCopulaTest extends CopulaContract {
  @Override
  protected Copula copula() {
    return new Morgenstern();
  }
}
