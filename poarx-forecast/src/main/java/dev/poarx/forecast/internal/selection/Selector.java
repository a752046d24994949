package dev.poarx.forecast.internal.selection;

import dev.poarx.error.PoarxException;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.family.CountMarginal;
import dev.poarx.forecast.internal.selection.columns.Roles;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Fit;
import dev.poarx.selection.Candidate;
import dev.poarx.selection.Selection;
import dev.poarx.selection.SelectionOptions;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Term;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Chooses a model for a table: first each series' equation and marginal, and then the copula. */
public final class Selector {
  private static final List<Link> LINKS = List.of(Link.IDENTITY, Link.LOG, Link.ADDITIVE);
  private static final int FEW_JUDGED_ROWS = 20;
  private static final int SHORTEST_SEASONAL_LAG = 4;

  private final Families families;
  private final Workers workers;

  /** The winner fitted to all rows, and the ranking of the copulas that has its copula first. */
  private record Final(Fit fit, List<Entry<String>> copulas) {}

  /** Creates the engine. */
  public Selector(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** Searches, judges, and fits the winner to all rows. */
  public Selection select(Table table, SelectionOptions options) {
    Roles roles = new Roles(table, options);
    List<String> names = roles.series();
    // Too many series are refused here, before any work.
    ModelSpec.of(names.stream().map(SeriesSpec::named).toList());
    Study study = Study.of(table, names);
    List<SeriesContest.Outcome> outcomes =
        judgeSeries(study, new Pantry(study, roles.covariates()));
    List<SeriesSpec> winners =
        IntStream.range(0, names.size())
            .mapToObj(series -> outcomes.get(series).winner().spec(names.get(series)))
            .toList();
    Final last =
        fitWinner(
            table,
            ModelSpec.of(winners),
            names.size() > 1
                ? new CopulaContest(study, outcomes, families, workers).judge()
                : List.of());
    ModelSpec spec = last.fit().model().spec();
    List<Candidate> candidates = new ArrayList<>();
    for (String name : names) {
      int series = names.indexOf(name);
      candidates.addAll(
          SelectionResult.candidates(
              name,
              outcomes.get(series).ranking(),
              recipe -> exchanged(spec, series, recipe.spec(name))));
    }
    candidates.addAll(SelectionResult.candidates(null, last.copulas(), spec::withCopula));
    List<String> warnings = new ArrayList<>(roles.warnings());
    int judged = study.rows() - study.early();
    if (judged < FEW_JUDGED_ROWS) {
      warnings.add(
          "Only "
              + judged
              + " rows could be held out, so the choice rests mostly on the criterion and favours few terms.");
    }
    return new SelectionResult(
        last.fit(),
        List.copyOf(candidates),
        periods(outcomes, winners),
        roles.choices(columnsRead(winners)),
        study.rows(),
        judged,
        List.copyOf(warnings));
  }

  private List<SeriesContest.Outcome> judgeSeries(Study study, Pantry pantry) {
    int count = study.series().size();
    List<String> cheap =
        families.marginals().stream()
            .filter(marginal -> marginal.cost() == CountMarginal.Cost.LOW)
            .map(CountMarginal::name)
            .toList();
    List<Menu> menus = workers.map(count, series -> new Menu(study, pantry, series));
    List<Stepwise.Outcome> searches =
        workers.map(
            "Searching terms",
            count * LINKS.size(),
            task -> {
              int series = task / LINKS.size();
              Link link = LINKS.get(task % LINKS.size());
              return new Stepwise(
                      study, new Drafter(study, series, pantry, families), menus.get(series), cheap)
                  .search(link);
            });
    return workers.map(
        "Judging candidates",
        count,
        series ->
            new SeriesContest(study, series, new Drafter(study, series, pantry, families))
                .judge(
                    searches.subList(series * LINKS.size(), (series + 1) * LINKS.size()),
                    families.marginals()));
  }

  /** A copula that fails on the whole table gives way to the next. */
  private Final fitWinner(Table table, ModelSpec margins, List<Entry<String>> copulas) {
    Estimator estimator = new Estimator(families, workers);
    if (copulas.isEmpty()) {
      return new Final(estimator.fit(table, margins, FitOptions.defaults()), copulas);
    }
    String copula = copulas.get(0).proposal();
    try {
      return new Final(
          estimator.fit(table, margins.withCopula(copula), FitOptions.defaults()), copulas);
    } catch (PoarxException failure) {
      List<Entry<String>> rest = new ArrayList<>(copulas.subList(1, copulas.size()));
      if (rest.stream().noneMatch(Entry::isScored)) {
        throw failure;
      }
      rest.add(Entry.failed(copula, failure));
      return fitWinner(table, margins, Entry.ranked(rest));
    }
  }

  private static ModelSpec exchanged(ModelSpec spec, int series, SeriesSpec other) {
    List<SeriesSpec> all = new ArrayList<>(spec.series());
    all.set(series, other);
    return ModelSpec.of(all).withCopula(spec.copula());
  }

  private static Set<String> columnsRead(List<SeriesSpec> specs) {
    Set<String> columns = new HashSet<>();
    for (SeriesSpec spec : specs) {
      spec.covariates().forEach(covariate -> columns.addAll(Term.of(covariate).columns()));
      spec.exposure().ifPresent(columns::add);
    }
    return columns;
  }

  /** The seasons of the winners' terms, and each long lag that is no echo of a shorter season. */
  private static List<Double> periods(
      List<SeriesContest.Outcome> outcomes, List<SeriesSpec> specs) {
    TreeSet<Double> periods = new TreeSet<>();
    outcomes.forEach(
        outcome ->
            outcome.winner().parts().stream()
                .map(Part::period)
                .filter(period -> period > 0)
                .forEach(periods::add));
    for (SeriesSpec spec : specs) {
      for (int lag : spec.observationLags()) {
        if (lag >= SHORTEST_SEASONAL_LAG
            && !spec.observationLags().contains(lag - 1)
            && periods.stream()
                .noneMatch(period -> Math.abs(Math.IEEEremainder(lag, period)) <= 1)) {
          periods.add((double) lag);
        }
      }
    }
    return List.copyOf(periods);
  }
}
