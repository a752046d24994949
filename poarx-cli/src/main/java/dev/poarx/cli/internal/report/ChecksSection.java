package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.prediction.Autocorrelation;
import dev.poarx.prediction.Coverage;
import java.util.Arrays;
import java.util.List;

/** Calibration and residual autocorrelation. */
final class ChecksSection {
  private static final double NORMAL_95 = 1.96;

  /** A chart has no room for more. The test in the table covers all. */
  private static final int MOST_LAGS = 1000;

  private static final List<Group.Key> KEYS =
      List.of(
          new Group.Key("reference", "Range of chance (95%)"),
          new Group.Key("bar", "Within it"),
          new Group.Key("outlier", "Beyond it"));

  private ChecksSection() {}

  static void add(Page page, List<Checks> all) {
    page.add(
        all.size() > Words.MOST_NAMES ? Section.OVERVIEW : Section.CHECKS,
        Group.of(
            "",
            "In brackets is the share that the intervals should hold. It is above their level, since counts are whole.",
            overview(all)));
    page.add(
        Section.CHECKS,
        Group.of(
                "Are the forecast distributions right?",
                "The PIT histogram shows where the counts fell within their forecasts. Flat is right. A U means too narrow, a hump too wide, and a slope too low or too high.",
                Group.Layout.SMALL,
                Page.charted(all).stream().map(ChecksSection::pit).toList())
            .withKeys(KEYS),
        Group.of(
                "Is a pattern left in time?",
                "The autocorrelation of the Pearson residuals. A bar well beyond the dashed lines is a lag or a season that the model misses.",
                Group.Layout.SMALL,
                Page.charted(all).stream().map(ChecksSection::autocorrelation).toList())
            .withKeys(KEYS));
  }

  private static Listing overview(List<Checks> all) {
    String level = Words.level(all.get(0).coverage().level());
    return Listing.of(
        List.of(
            "Series",
            "Forecasts",
            "Residuals",
            "In " + Words.level(Verdict.BULK) + " interval",
            "In " + level + " interval",
            "Surprising"),
        all,
        one ->
            List.of(
                Entry.word(one.name()),
                one.verdict() == Verdict.UNKNOWN
                    ? Entry.word(one.verdict().words())
                    : Entry.verdict(one.verdict().words(), one.verdict() == Verdict.GOOD),
                pattern(one),
                shares(one.bulk()),
                shares(one.coverage()),
                Entry.number(Words.whole(one.surprises().size()))));
  }

  private static Entry shares(Coverage coverage) {
    return Entry.number(
        Words.share(coverage.observed()) + " (" + Words.share(coverage.expected()) + ")");
  }

  private static Entry pattern(Checks checks) {
    if (checks.patternLag().isPresent()) {
      return Entry.verdict("pattern at lag " + checks.patternLag().getAsInt(), false);
    }
    if (checks.isCorrelated()) {
      return Entry.word("weak pattern");
    }
    return checks.verdict() == Verdict.UNKNOWN || checks.autocorrelation().portmanteau().isEmpty()
        ? Entry.word("−")
        : Entry.verdict("no clear pattern", true);
  }

  private static Card pit(Checks checks) {
    double width = 1.0 / checks.pit().length;
    double reach = NORMAL_95 * Verdict.error(width, checks.rows());
    Chart chart =
        Chart.of("bars", "Place in the forecast", "Density")
            .with("start", width / 2)
            .with("width", width)
            .with("values", checks.pit())
            .with("reference", List.of(1 - reach, 1 + reach));
    return Card.ofSeries(checks.name(), checks.verdict().words(), chart);
  }

  private static Card autocorrelation(Checks checks) {
    Autocorrelation found = checks.autocorrelation();
    double[] values = found.values();
    Chart chart =
        Chart.of("bars", "Lag", "Correlation")
            .with("start", 1)
            .with("width", 1)
            .with("values", Arrays.copyOf(values, Math.min(values.length, MOST_LAGS)))
            .with("reference", List.of(-found.bound(), found.bound()));
    String note =
        found
            .portmanteau()
            .map(
                test ->
                    "Ljung–Box p "
                        + (test.pValue() < 0.001
                            ? "< 0.001"
                            : "= " + Words.fixed(test.pValue(), 3)))
            .orElse("too few residuals that vary");
    return Card.ofSeries(checks.name(), note, chart);
  }
}
