package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.model.Coefficient;
import dev.poarx.model.ConfidenceInterval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table of coefficients that also draws their intervals. */
final class CoefficientListing {
  private CoefficientListing() {}

  static Listing of(List<Coefficient> coefficients, double level) {
    Map<String, List<ConfidenceInterval>> kinds = new HashMap<>();
    for (Coefficient one : coefficients) {
      one.confidenceInterval(level)
          .ifPresent(
              interval -> kinds.computeIfAbsent(kind(one), key -> new ArrayList<>()).add(interval));
    }
    return Listing.of(
        List.of("Term", "Estimate", Words.level(level) + " interval", ""),
        coefficients,
        one -> {
          Optional<ConfidenceInterval> interval = one.confidenceInterval(level);
          String absent = one.isFixed() ? "fixed" : one.isAtBound() ? "at a bound" : "none";
          Listing.Whisker whisker =
              interval
                  .filter(ends -> one.pValue().isPresent())
                  .map(
                      ends ->
                          whisker(one.estimate(), ends, kinds.getOrDefault(kind(one), List.of())))
                  .orElse(null);
          return List.of(
              Entry.word(one.name()),
              Entry.number(Words.number(one.estimate())),
              Entry.number(
                  interval
                      .map(ends -> Words.number(ends.lower()) + " to " + Words.number(ends.upper()))
                      .orElse(absent)),
              new Entry("", "whisker", whisker));
        });
  }

  /**
   * Lags are comparable with each other, as are the levels of a factor and the waves of a season.
   */
  private static String kind(Coefficient coefficient) {
    return coefficient
        .name()
        .replaceFirst("^(obs|mean)\\(.*", "obs(")
        .replaceFirst("^(sin|cos|rho)\\(.*", "sin(")
        .replaceFirst("=.*", "");
  }

  /** Zero lies in the middle, so that it forms one line down the table. */
  private static Listing.Whisker whisker(
      double estimate, ConfidenceInterval ends, List<ConfidenceInterval> peers) {
    double reach =
        peers.stream()
            .mapToDouble(peer -> Math.max(-peer.lower(), peer.upper()))
            .max()
            .orElseThrow();
    return new Listing.Whisker(
        place(ends.lower(), reach),
        place(estimate, reach),
        place(ends.upper(), reach),
        ends.lower() > 0 || ends.upper() < 0);
  }

  private static long place(double value, double reach) {
    return 50 + Math.round(46 * value / reach);
  }
}
