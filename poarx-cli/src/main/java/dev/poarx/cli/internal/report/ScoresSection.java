package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.prediction.CrossValidation;
import dev.poarx.prediction.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The scoring rules, and how the folds of a cross-validation did. */
final class ScoresSection {
  private static final int MOST_FOLDS = 1000;

  private ScoresSection() {}

  static void add(Page page, Scores scores) {
    page.find(
        "The joint log score of the one-step forecasts is "
            + Words.fixed(scores.logScore(), 1)
            + " on "
            + Words.counted(scores.rows(), "row")
            + ", or "
            + Words.number(scores.logScore() / scores.rows())
            + " a row. Of two models on the same rows, the higher is the better.");
    Listing listing =
        Listing.of(
            List.of(
                "Series",
                "Rows",
                "Logarithmic",
                "Quadratic",
                "Spherical",
                "Ranked probability",
                "Dawid–Sebastiani",
                "Squared error"),
            scores.meanScores(),
            one ->
                Stream.concat(
                        Stream.of(Entry.word(one.name()), Entry.number(Words.whole(one.rows()))),
                        Stream.of(
                                one.logarithmic(),
                                one.quadratic(),
                                one.spherical(),
                                one.rankedProbability(),
                                one.dawidSebastiani(),
                                one.squaredError())
                            .map(loss -> Entry.number(Words.number(loss))))
                    .toList());
    page.add(
        Section.SCORES,
        Group.of("", "The mean losses of the one-step forecasts; lower is better.", listing));
  }

  static void addFolds(Page page, CrossValidation validation, Axis axis) {
    List<CrossValidation.Fold> folds = validation.folds();
    page.find(
        "It was fitted to "
            + Words.counted(folds.size(), "window")
            + " of "
            + Words.counted(folds.get(0).to() - folds.get(0).from(), "row")
            + ", and each fit was judged on the rows outside its window.");
    List<Integer> shown =
        Arrays.stream(ForecastSection.spread(folds.size(), MOST_FOLDS)).boxed().toList();
    Chart chart =
        Chart.of("lines", "Fold", "Log score per row")
            .with("x", shown.stream().map(place -> place + 1).toList())
            .with("model", shown.stream().map(place -> perRow(folds.get(place))).toList());
    Listing listing =
        Listing.of(
            List.of("Fold", "Window", "Per row", "Fit"),
            shown,
            place -> {
              CrossValidation.Fold fold = folds.get(place);
              return List.of(
                  Entry.number(Words.whole(place + 1)),
                  Entry.word(axis.label(fold.from()) + " to " + axis.label(fold.to() - 1)),
                  Entry.number(Words.number(perRow(fold))),
                  Entry.verdict(
                      fold.converged() ? "converged" : "not converged", fold.converged()));
            });
    page.add(
        Section.FOLDS,
        Group.of(
            "",
            "The log score of each window's fit on the rows outside it; higher is better. Large differences mean that the series change over time.",
            Group.Layout.HALF,
            List.of(Card.of("", chart), Card.of("", listing))));
  }

  private static double perRow(CrossValidation.Fold fold) {
    return fold.logScore() / fold.rows();
  }
}
