package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Fields;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.MeanScores;
import dev.poarx.prediction.Scores;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The forms of what scoring and both kinds of validation have in common. */
final class Losses {
  private Losses() {}

  static void text(Text text, Scores scores) {
    text.heading(
        "Log score "
            + Numbers.fixed(scores.logScore(), 2)
            + " on "
            + Numbers.counted(scores.rows(), "row")
            + " (joint; higher is better)");
    text.heading("Mean losses per row (lower is better)").table(sheet(scores));
  }

  /**
   * Writes the totals, and for each series its losses and whatever {@code more} adds by its place.
   */
  static void json(Json json, Scores scores, Consumer<Integer> more) {
    List<MeanScores> all = scores.meanScores();
    json.objects(
        "series",
        IntStream.range(0, all.size()).boxed().toList(),
        place -> {
          MeanScores series = all.get(place);
          json.field("name", series.name())
              .field("rows", series.rows())
              .object("meanScores", () -> json.fields(losses(series).sheet("scores")));
          more.accept(place);
        });
  }

  static Fields summary(Scores scores) {
    return new Fields().add("rows", scores.rows()).add("logScore", scores.logScore());
  }

  static Sheet sheet(Scores scores) {
    return Sheet.stack(
        "series",
        scores.meanScores(),
        MeanScores::name,
        series -> losses(series).add("rows", series.rows()).sheet("scores"));
  }

  private static Fields losses(MeanScores series) {
    return new Fields()
        .add("logarithmic", series.logarithmic())
        .add("quadratic", series.quadratic())
        .add("spherical", series.spherical())
        .add("rankedProbability", series.rankedProbability())
        .add("dawidSebastiani", series.dawidSebastiani())
        .add("squaredError", series.squaredError());
  }
}
