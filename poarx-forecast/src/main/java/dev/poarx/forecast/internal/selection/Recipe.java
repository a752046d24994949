package dev.poarx.forecast.internal.selection;

import dev.poarx.spec.Link;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A proposal for one series. Its parts are sorted, so that equal proposals are equal values. */
record Recipe(Link link, String marginal, List<Part> parts) {
  /** The logarithm of the odds against any term: most of those on offer do not belong. */
  static final double DOUBT = Math.log(3);

  /** The proposal of a constant mean. */
  static Recipe constant(Link link, String marginal) {
    return new Recipe(link, marginal, List.of());
  }

  /** The same with a part added, in place of any other in its slot. */
  Recipe with(Part part) {
    if (parts.stream().anyMatch(held -> held.text().equals(part.text()))) {
      return this;
    }
    return new Recipe(
        link,
        marginal,
        Stream.concat(without(part.slot()).parts.stream(), Stream.of(part))
            .sorted(Comparator.comparing(Part::slot))
            .toList());
  }

  Recipe without(String slot) {
    return new Recipe(
        link, marginal, parts.stream().filter(part -> !part.slot().equals(slot)).toList());
  }

  Recipe withMarginal(String other) {
    return new Recipe(link, other, parts);
  }

  Optional<Part> part(String slot) {
    return parts.stream().filter(part -> part.slot().equals(slot)).findFirst();
  }

  double price() {
    return parts.stream().mapToDouble(part -> DOUBT + part.price()).sum();
  }

  /** The specification, under the plainest link that gives the same model. */
  SeriesSpec spec(String series) {
    SeriesSpec spec =
        SeriesSpec.parse(
            Names.quoted(series)
                + " ~ 1"
                + parts.stream().map(part -> " + " + part.text()).collect(Collectors.joining()));
    boolean lags = !spec.observationLags().isEmpty() || !spec.crossLags().isEmpty();
    Link plainest = link;
    if (spec.covariates().isEmpty() && (link == Link.ADDITIVE || !lags)) {
      plainest = Link.IDENTITY;
    } else if (link == Link.ADDITIVE && !lags) {
      plainest = Link.LOG;
    }
    return spec.withLink(plainest).withMarginal(marginal);
  }

  /** Whether the terms suit the link and each other. */
  boolean isCoherent() {
    if (link == Link.IDENTITY && parts.stream().anyMatch(Part::signed)) {
      return false;
    }
    if (count("exposure\\(.*") > 1) {
      return false;
    }
    // Feedback carries past counts on, and without them is not identified.
    if (count("mean\\(.*") > 0 && count("obs\\([0-9]+\\)") == 0) {
      return false;
    }
    // A square alone would tie the curve's summit to the column's arbitrary zero.
    if (parts.stream().anyMatch(this::isLoneSquare)) {
      return false;
    }
    List<Part> waves = parts.stream().filter(part -> part.text().startsWith("fourier(")).toList();
    return waves.stream()
        .noneMatch(longer -> waves.stream().anyMatch(shorter -> repeats(longer, shorter)));
  }

  private long count(String pattern) {
    return parts.stream().filter(part -> part.text().matches("(?s)" + pattern)).count();
  }

  private boolean isLoneSquare(Part part) {
    String slot = part.slot();
    return slot.endsWith(Part.SQUARE)
        && part(slot.substring(0, slot.length() - Part.SQUARE.length())).isEmpty();
  }

  /** Whether a harmonic of the longer period is the shorter period. */
  private static boolean repeats(Part longer, Part shorter) {
    double ratio = longer.period() / shorter.period();
    return ratio > 1 && ratio == Math.rint(ratio) && ratio <= longer.harmonics();
  }
}
