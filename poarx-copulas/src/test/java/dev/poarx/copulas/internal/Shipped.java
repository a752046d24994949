package dev.poarx.copulas.internal;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Copula;
import dev.poarx.marginals.internal.Poisson;
import java.util.stream.Stream;

/** The shipped copulas by name, and cells for them. */
final class Shipped {
  private Shipped() {}

  static Copula copula(String name) {
    return Stream.concat(
            Stream.of(new Frank(), new Gaussian(), new Independence()),
            Stream.of(new Clayton(), new Gumbel(), new Joe())
                .flatMap(base -> Reflected.formsOf(base).stream()))
        .filter(copula -> copula.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Cell poisson(int count, double mean) {
    return new Poisson().cell(count, mean, new double[0]);
  }

  static Cells[] oneRow(Cell... cells) {
    Cells[] row = new Cells[cells.length];
    for (int series = 0; series < cells.length; series++) {
      row[series] = new Cells(1);
      row[series].set(0, cells[series]);
    }
    return row;
  }
}
