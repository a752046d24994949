package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.prediction.ScoredRow;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The counts beside their one-step forecasts, and the most surprising of them. */
final class CountsSection {
  private static final int LISTED_SURPRISES = 8;

  private CountsSection() {}

  private record Surprise(String series, ScoredRow row, double logProbability) {}

  static void add(Page page, Axis axis, List<Checks> all, Settings settings) {
    List<Checks> charted = Page.charted(all);
    double largest =
        charted.stream()
            .mapToDouble(one -> Arrays.stream(counts(one)).filter(Double::isFinite).max().orElse(0))
            .max()
            .orElse(0);
    int stretch =
        Thinning.stretch(
            all.get(0).score().each().size(), charted.size(), settings.levels().size(), largest);
    List<Group.Key> keys = Fan.keys("Fitted mean", settings.levels());
    keys.add(new Group.Key("surprise", "Surprising"));
    String caption =
        "Each count beside what the model expected from the rows before it."
            + (stretch == 1
                ? ""
                : " Of every "
                    + Words.whole(stretch)
                    + " rows, only the highest, the lowest and the most surprising are drawn.");
    List<Card> cards = charted.stream().map(one -> card(one, axis, stretch, settings)).toList();
    page.add(Section.COUNTS, Group.of("", caption, Group.Layout.TIME, cards).withKeys(keys));
    listSurprises(page, axis, all, settings);
  }

  private static Card card(Checks checks, Axis axis, int stretch, Settings settings) {
    List<ScoredRow> each = checks.score().each();
    double[] counts = counts(checks);
    double[] ranks = new double[counts.length];
    Arrays.fill(ranks, Double.NaN);
    checks.surprises().forEach(row -> ranks[row.index()] = -row.logProbability());
    int[] rows = Thinning.rows(counts, ranks, stretch);
    Chart chart =
        axis.timeline(rows)
            .with("stretch", stretch)
            .with("counts", Arrays.stream(rows).mapToDouble(row -> counts[row]).toArray())
            .with(
                "surprises",
                IntStream.range(0, rows.length)
                    .filter(point -> !Double.isNaN(ranks[rows[point]]))
                    .boxed()
                    .toList());
    Fan.add(
        chart,
        Arrays.stream(rows).mapToObj(row -> each.get(row).forecast()).toList(),
        settings.levels());
    int missing = counts.length - checks.rows();
    return Card.ofSeries(
        checks.name(), missing == 0 ? "" : Words.whole(missing) + " missing", chart);
  }

  private static double[] counts(Checks checks) {
    return checks.score().each().stream()
        .mapToDouble(row -> row.count().isPresent() ? (double) row.count().getAsLong() : Double.NaN)
        .toArray();
  }

  private static void listSurprises(Page page, Axis axis, List<Checks> all, Settings settings) {
    List<Surprise> worst =
        all.stream()
            .flatMap(
                one ->
                    one.surprises().stream()
                        .map(row -> new Surprise(one.name(), row, row.logProbability()))
                        .sorted(Comparator.comparingDouble(Surprise::logProbability))
                        .limit(LISTED_SURPRISES))
            .sorted(Comparator.comparingDouble(Surprise::logProbability))
            .limit(LISTED_SURPRISES)
            .toList();
    if (worst.isEmpty()) {
      return;
    }
    Listing listing =
        Listing.of(
            List.of(
                "When",
                "Series",
                "Count",
                "Expected",
                Words.level(settings.widest()) + " interval"),
            worst,
            one ->
                List.of(
                    Entry.word(axis.label(one.row().index())),
                    Entry.word(one.series()),
                    Entry.number(Words.whole(one.row().count().orElseThrow())),
                    Entry.number(Words.number(one.row().forecast().mean())),
                    Entry.number(Words.range(one.row().forecast().interval(settings.widest())))));
    page.add(
        Section.COUNTS,
        Group.of(
            "The most surprising counts",
            "Flagged at a false-discovery rate of "
                + Words.level(settings.falseDiscoveryRate())
                + ". A few may be events or errors in the data; many mean that the model is too sure of itself.",
            listing));
  }
}
