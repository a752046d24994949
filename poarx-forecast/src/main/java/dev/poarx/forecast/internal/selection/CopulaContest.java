package dev.poarx.forecast.internal.selection;

import dev.poarx.error.InvalidInputException;
import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.family.Copula;
import dev.poarx.forecast.internal.scoring.Filtered;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Fit;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Judges the copulas on the forecasts of the series' winners, which stay as they are. */
final class CopulaContest {
  private static final int HEAT_ROWS = 4_000;
  private static final int LEAST_HEAT_ROWS = 200;
  private static final int FINALISTS = 3;
  private static final FitOptions QUICK =
      FitOptions.defaults().withStandardErrors(StandardErrors.NONE);

  private final Study study;
  private final List<SeriesContest.Outcome> winners;
  private final Families families;
  private final Workers workers;

  CopulaContest(
      Study study, List<SeriesContest.Outcome> winners, Families families, Workers workers) {
    this.study = study;
    this.winners = winners;
    this.families = families;
    this.workers = workers;
  }

  /** All copulas fit the last rows; the best few, and those without parameters, are scored. */
  List<Entry<String>> judge() {
    List<Copula> copulas = families.copulas();
    List<Entry<String>> heat =
        Entry.ranked(
            workers.map("Fitting copulas", copulas.size(), place -> heat(copulas.get(place))));
    return Entry.ranked(
        workers.map(
            "Judging copulas",
            heat.size(),
            place -> {
              Entry<String> entry = heat.get(place);
              if (Double.isNaN(entry.criterion())) {
                return entry;
              }
              return place < FINALISTS || parameterCount(entry.proposal()) == 0
                  ? score(entry.proposal())
                  : Entry.skipped(entry.proposal(), Double.NaN, "Other copulas fit better.");
            }));
  }

  private Entry<String> heat(Copula copula) {
    // A row's work grows faster than the number of series.
    int others = winners.size() - 1;
    int rows = Math.max(LEAST_HEAT_ROWS, HEAT_ROWS / (others * others));
    try {
      copula.parameters(study.series());
    } catch (InvalidInputException unsuited) {
      return Entry.skipped(copula.name(), Double.NaN, String.valueOf(unsuited.getMessage()));
    }
    try {
      if (parameterCount(copula.name()) > study.early() / 2) {
        return Entry.skipped(copula.name(), Double.NaN, "It has too many parameters for the rows.");
      }
      int from = study.rows();
      for (double[] counts : study.counts()) {
        int[] observed = Study.observed(counts);
        from = Math.min(from, observed[Math.max(0, observed.length - rows)]);
      }
      return Entry.skipped(
          copula.name(),
          criterion(fit(copula.name(), study.origins().length, from, study.rows())),
          "");
    } catch (RuntimeException failure) {
      return Entry.failed(copula.name(), failure);
    }
  }

  private Entry<String> score(String copula) {
    try {
      double[] logs = new double[study.rows() - study.early()];
      // The copula is fitted once, to the rows before the first run; the margins move on.
      Fit early = fit(copula, 0, 0, study.early());
      for (int run = 0; run < study.origins().length; run++) {
        int origin = study.origins()[run];
        Table later = table(run).slice(origin, study.end(run));
        CountProcess fitted = CountProcess.of(early.model(), families);
        double[] stacked = fitted.stacked();
        for (int series = 0; series < winners.size(); series++) {
          double[] parameters = winners.get(series).margins().get(run).parameters();
          System.arraycopy(
              parameters,
              0,
              stacked,
              fitted.structure().offset(series + 1) - parameters.length,
              parameters.length);
        }
        CountProcess process = fitted.withStacked(stacked);
        double[] found =
            Filtered.of(process, process.inputsFromStart(later), later, 0)
                .logProbabilities(workers);
        for (int row = 0; row < found.length; row++) {
          logs[origin - study.early() + row] = Double.isNaN(found[row]) ? 0 : found[row];
        }
      }
      return Entry.scored(
          copula, criterion(fit(copula, study.origins().length, 0, study.rows())), logs);
    } catch (RuntimeException failure) {
      return Entry.failed(copula, failure);
    }
  }

  private double criterion(Fit fit) {
    int parameters = fit.estimatedCount();
    double price = parameters == 0 ? 0 : Math.log(families.copulas().size());
    return Drafter.penalty(parameters, fit.scoredRows()) + 2 * (price - fit.logLikelihood());
  }

  private int parameterCount(String copula) {
    return families.copula(copula).parameters(study.series()).size();
  }

  /** Fits the copula alone, to series whose means are given in the table. */
  private Fit fit(String copula, int run, int from, int to) {
    List<SeriesSpec> specs = new ArrayList<>();
    for (int series = 0; series < winners.size(); series++) {
      Margin margin = winners.get(series).margins().get(run);
      SeriesSpec spec =
          SeriesSpec.named(study.series().get(series))
              .withoutIntercept()
              .withCovariates(meanColumn(series))
              .withFixed(meanColumn(series), 1)
              .withMarginal(margin.marginal().name());
      for (int place = 0; place < margin.parameters().length; place++) {
        spec =
            spec.withFixed(
                margin.marginal().parameters().get(place).name(), margin.parameters()[place]);
      }
      specs.add(spec);
    }
    Fit fit =
        new Estimator(families, workers)
            .fit(table(run).slice(from, to), ModelSpec.of(specs).withCopula(copula), QUICK);
    if (!fit.converged()) {
      throw new NumericalException("The fit did not converge.");
    }
    return fit;
  }

  private Table table(int run) {
    Table.Builder table = Table.builder().locator(study.table()::locate);
    for (int series = 0; series < winners.size(); series++) {
      table.column(study.series().get(series), study.counts()[series]);
      table.column(meanColumn(series), winners.get(series).margins().get(run).means());
    }
    return table.build();
  }

  private String meanColumn(int series) {
    String name = "mean" + series;
    while (study.series().contains(name)) {
      name += "_";
    }
    return name;
  }
}
