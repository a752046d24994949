package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.report.Listing.Entry;
import dev.poarx.cli.internal.results.SelectionResult;
import dev.poarx.io.internal.model.ModelWriter;
import dev.poarx.selection.Candidate;
import dev.poarx.selection.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** How an automatic choice came about: the ranked candidates, and what became of each column. */
final class CandidatesSection {
  /** Of each ranking. */
  private static final int SHOWN = 6;

  private CandidatesSection() {}

  static void add(Page page, Selection selection, String fitLine) {
    page.find(
        "It was chosen from "
            + Words.counted(selection.candidates().size(), "candidate")
            + ", judged on the last "
            + Words.counted(selection.judgedRows(), "row")
            + " by fits to earlier ones.");
    List<String> charted = Page.charted(selection.fit().model().spec().seriesNames());
    List<Card> cards = new ArrayList<>();
    selection.candidates().stream()
        .filter(one -> one.series().map(charted::contains).orElse(true))
        .collect(Collectors.groupingBy(Candidate::series, LinkedHashMap::new, Collectors.toList()))
        .forEach((series, ranking) -> cards.add(card(series, ranking)));
    page.add(
        Section.CANDIDATES,
        Group.of(
            "",
            "Of the candidates with the highest log score on the judged rows, or within chance of it, the one with the lowest criterion is chosen."
                + " The error is that of the distance from the highest score.",
            Group.Layout.FULL,
            cards),
        Group.of(
            "The columns",
            "What became of each column of the table.",
            Listing.of(
                List.of("Column", "Role", "Why"),
                selection.columns(),
                one ->
                    List.of(
                        Entry.word(one.name()),
                        Entry.word(ModelWriter.spelling(one.role())),
                        Entry.sentence(one.reason())))),
        Group.of(
            "The winner",
            "Start from this command to change the model by hand.",
            Listing.of(
                List.of("Command"), List.of(fitLine), line -> List.of(Entry.formula(line)))));
  }

  private static Card card(Optional<String> series, List<Candidate> ranking) {
    List<Listing.Row> rows =
        ranking.stream()
            .filter(one -> one.rank() == 1 || one.logScore().isPresent())
            .limit(SHOWN)
            .map(CandidatesSection::row)
            .toList();
    return new Card(
        series.orElse("The copula"),
        "the best " + rows.size() + " of " + ranking.size(),
        series.orElse(null),
        null,
        null,
        Listing.ofRows(
            List.of("Rank", "Verdict", "Log score", "Error", "Criterion", "Model"), rows));
  }

  private static Listing.Row row(Candidate candidate) {
    String model =
        SelectionResult.proposal(candidate)
            .map(
                spec ->
                    spec.formula()
                        + "\n"
                        + spec.marginal()
                        + ", "
                        + ModelWriter.spelling(spec.link())
                        + " link")
            .orElse(candidate.spec().copula());
    return new Listing.Row(
        List.of(
            Entry.number(Words.whole(candidate.rank())),
            Entry.word(ModelWriter.spelling(candidate.verdict())),
            figure(candidate.logScore()),
            figure(candidate.standardError()),
            figure(candidate.criterion()),
            Entry.formula(model + candidate.reason().map(reason -> "\n" + reason).orElse(""))),
        candidate.verdict() == Candidate.Verdict.CHOSEN);
  }

  private static Entry figure(OptionalDouble value) {
    return Entry.number(Words.fixed(value.orElse(Double.NaN), 1));
  }
}
