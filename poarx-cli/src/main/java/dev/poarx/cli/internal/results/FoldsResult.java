package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.CrossValidation;
import java.util.List;

/**
 * The scores of overlapping folds.
 *
 * @param rowsBefore the rows of the file before the validated ones, so that folds count as --rows
 *     does
 */
public record FoldsResult(CrossValidation validation, int rowsBefore) implements Result {
  @Override
  public void text(Text text) {
    Losses.text(text, validation);
    text.heading("Each window, and its fit's score on the other rows").table(folds());
  }

  @Override
  public void json(Json json) {
    json.fields(summary());
    Losses.json(json, validation, place -> {});
    json.field("folds", folds());
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(Losses.sheet(validation), summary(), folds());
  }

  @Override
  public List<String> warnings() {
    return validation.warnings();
  }

  @Override
  public ExitStatus status() {
    return ExitStatus.ofFit(converged());
  }

  private boolean converged() {
    return validation.folds().stream().allMatch(CrossValidation.Fold::converged);
  }

  private Sheet summary() {
    return Losses.summary(validation).add("converged", converged()).sheet("summary");
  }

  private Sheet folds() {
    return Sheet.of(
        "folds",
        List.of("firstRow", "lastRow", "converged", "scoredRows", "logScore"),
        validation.folds(),
        (fold, rows) ->
            rows.add(
                rowsBefore + fold.from() + 1,
                rowsBefore + fold.to(),
                fold.converged(),
                fold.rows(),
                fold.logScore()));
  }
}
