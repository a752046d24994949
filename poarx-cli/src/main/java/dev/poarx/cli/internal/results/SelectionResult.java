package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.cli.internal.output.Fields;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.io.internal.model.ModelWriter;
import dev.poarx.selection.Candidate;
import dev.poarx.selection.Candidate.Verdict;
import dev.poarx.selection.Selection;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Names;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An automatic choice: the columns, the ranked candidates, the winner's fit and its command. */
public record SelectionResult(Selection selection, Table table, String command) implements Result {
  /** The scored candidates of one ranking that text shows; the other formats hold them all. */
  private static final int SHOWN = 6;

  @Override
  public void text(Text text) {
    text.heading("Columns").table(columns());
    text.heading(
            "Seasonal periods, in rows: "
                + (selection.periods().isEmpty()
                    ? "none"
                    : selection.periods().stream()
                        .map(Names::number)
                        .collect(Collectors.joining(", "))))
        .line(
            "Candidates were scored on the last "
                + Numbers.counted(selection.judgedRows(), "row")
                + " by fits to earlier ones"
                + (selection.searchedRows() < table.rows()
                    ? ", within the last " + selection.searchedRows()
                    : "")
                + ". Of those with the")
        .line("highest log score, or close to it, the one with the lowest criterion was chosen.");
    selection.candidates().stream()
        .collect(Collectors.groupingBy(Candidate::series, LinkedHashMap::new, Collectors.toList()))
        .forEach((series, ranking) -> ranking(text, series.orElse("the copula"), ranking));
    fit().text(text);
    text.heading("To fit the winner again:").line("  " + command);
  }

  private static void ranking(Text text, String subject, List<Candidate> ranking) {
    List<Candidate> shown =
        ranking.stream().filter(one -> one.logScore().isPresent()).limit(SHOWN).toList();
    text.heading("Candidates for " + subject + " (" + shown.size() + " of " + ranking.size() + ")")
        .table(
            Sheet.of(
                "candidates",
                List.of("rank", "verdict", "log score", "std. error", "criterion", "model"),
                shown,
                (one, rows) ->
                    rows.add(
                        one.rank(),
                        ModelWriter.spelling(one.verdict()),
                        figure(one.logScore()),
                        figure(one.standardError()),
                        figure(one.criterion()),
                        model(one))));
    List<Candidate> failed =
        ranking.stream().filter(one -> one.verdict() == Verdict.FAILED).toList();
    if (!failed.isEmpty()) {
      text.line(
          "  "
              + failed.size()
              + " failed, such as "
              + model(failed.get(0))
              + ": "
              + failed.get(0).reason().orElse(""));
    }
  }

  @Override
  public void json(Json json) {
    fit().json(json);
    json.field("command", command)
        .field("periods", selection.periods())
        .field("searchedRows", selection.searchedRows())
        .field("judgedRows", selection.judgedRows())
        .field("columns", columns())
        .field("candidates", candidates());
  }

  @Override
  public List<Sheet> sheets() {
    List<Sheet> sheets =
        new ArrayList<>(
            List.of(
                candidates(), columns(), new Fields().add("command", command).sheet("command")));
    sheets.addAll(fit().sheets());
    return sheets;
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(selection.warnings().stream(), fit().warnings().stream()).toList();
  }

  @Override
  public ExitStatus status() {
    return fit().status();
  }

  private FitResult fit() {
    return new FitResult(
        selection.fit(), table, new FitResult.Details(FitResult.DEFAULT_LEVEL, false, false));
  }

  private Sheet columns() {
    return Sheet.of(
        "columns",
        List.of("name", "role", "reason"),
        selection.columns(),
        (column, rows) ->
            rows.add(column.name(), ModelWriter.spelling(column.role()), column.reason()));
  }

  private Sheet candidates() {
    return Sheet.of(
        "candidates",
        List.of(
            "series",
            "rank",
            "verdict",
            "logScore",
            "standardError",
            "criterion",
            "formula",
            "link",
            "marginal",
            "copula",
            "reason"),
        selection.candidates(),
        (one, rows) ->
            rows.add(
                one.series().orElse(null),
                one.rank(),
                ModelWriter.spelling(one.verdict()),
                one.logScore().orElse(Double.NaN),
                one.standardError().orElse(Double.NaN),
                one.criterion().orElse(Double.NaN),
                proposal(one).map(SeriesSpec::formula).orElse(null),
                proposal(one).map(spec -> ModelWriter.spelling(spec.link())).orElse(null),
                proposal(one).map(SeriesSpec::marginal).orElse(null),
                one.series().isPresent() ? null : one.spec().copula(),
                one.reason().orElse(null)));
  }

  private static Numbers.Figure figure(OptionalDouble value) {
    return new Numbers.Figure(Numbers.fixed(Math.rint(10 * value.orElse(Double.NaN)) / 10, 1));
  }

  /** The formula, link and marginal that a candidate proposes, unless it proposes a copula. */
  public static Optional<SeriesSpec> proposal(Candidate candidate) {
    return candidate
        .series()
        .map(name -> candidate.spec().series().get(candidate.spec().indexOf(name)));
  }

  private static String model(Candidate candidate) {
    return proposal(candidate)
        .map(
            spec ->
                spec.marginal() + ", " + ModelWriter.spelling(spec.link()) + ": " + spec.formula())
        .orElse(candidate.spec().copula());
  }
}
