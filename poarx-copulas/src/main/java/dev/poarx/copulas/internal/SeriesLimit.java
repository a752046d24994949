package dev.poarx.copulas.internal;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Copula;
import java.util.List;

/** Refuses more series than a copula can join. */
final class SeriesLimit {
  private SeriesLimit() {}

  static void require(Copula copula, List<String> series, int most, String alternative) {
    if (series.size() > most) {
      throw new InvalidInputException(
          "The copula '"
              + copula.name()
              + "' joins at most "
              + most
              + " series, not "
              + series.size()
              + ". Fit the series in smaller groups, or choose "
              + alternative
              + ".");
    }
  }
}
