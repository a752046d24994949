package dev.poarx.cli.internal.report;

import dev.poarx.prediction.Coverage;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The sentences at the top of a page that say what the model is, and what its checks found. */
final class Summary {
  static final String AUTO = "poarx auto DATA";

  private static final String POISSON = "poisson";

  private final Page page;
  private final List<Checks> all;

  private Summary(Page page, List<Checks> all) {
    this.page = page;
    this.all = all;
  }

  static void describe(Page page, ModelSpec spec) {
    List<SeriesSpec> series = spec.series();
    List<String> marginals =
        series.stream().map(one -> Words.marginal(one.marginal())).distinct().toList();
    List<String> causes = new ArrayList<>();
    if (series.stream()
        .anyMatch(one -> !one.observationLags().isEmpty() || !one.meanLags().isEmpty())) {
      causes.add(series.size() == 1 ? "its own past" : "their own past");
    }
    if (series.stream().anyMatch(one -> !one.crossLags().isEmpty())) {
      causes.add("the past of other series");
    }
    List<String> covariates =
        series.stream()
            .flatMap(one -> one.covariates().stream())
            .map(Object::toString)
            .distinct()
            .toList();
    causes.addAll(
        covariates.size() > Words.MOST_NAMES
            ? List.of(covariates.size() + " covariates")
            : covariates);
    String joining =
        series.size() == 1
            ? ""
            : spec.copula().equals("independence")
                ? " Within a row, the series are taken to be independent."
                : " The " + Words.capital(spec.copula()) + " copula joins the series within a row.";
    page.find(
        "The model has "
            + Words.and(marginals)
            + " counts for "
            + Words.series(spec.seriesNames(), series.size())
            + (causes.isEmpty()
                ? ", at a constant rate."
                : ", driven by " + Words.and(causes) + ".")
            + joining);
    if (series.size() > Page.MOST_CHARTED) {
      page.find(
          "Only the first "
              + Page.MOST_CHARTED
              + " series are drawn; the tables of results hold all.");
    }
  }

  static void judge(Page page, List<Checks> all) {
    Summary summary = new Summary(page, all);
    for (Verdict verdict : Verdict.values()) {
      summary.calibration(verdict);
    }
    summary.patterns();
    int surprises = all.stream().mapToInt(one -> one.surprises().size()).sum();
    if (surprises > 0) {
      page.find(
          Words.whole(surprises)
              + " of the "
              + Words.whole(all.stream().mapToLong(Checks::rows).sum())
              + " counts "
              + (surprises == 1 ? "is" : "are")
              + " too far from the forecast to be chance.");
    }
  }

  /** Advises on the series, out of so many, whose intervals are too narrow. */
  static void widen(Page page, List<SeriesSpec> narrow, int all) {
    List<String> poisson =
        narrow.stream()
            .filter(one -> one.marginal().equals(POISSON))
            .map(SeriesSpec::name)
            .toList();
    if (!poisson.isEmpty()) {
      page.advise(
          "The counts of "
              + Words.series(poisson, all)
              + " vary more than Poisson counts can. Try negative binomial margins:",
          "--marginal negbin");
    } else if (!narrow.isEmpty()) {
      search(page, Words.series(narrow.stream().map(SeriesSpec::name).toList(), all));
    }
  }

  private static void search(Page page, String names) {
    page.advise(
        "A season or covariate may be missing for "
            + names
            + ", or another link or marginal may suit. To search for them, run",
        AUTO);
  }

  private void calibration(Verdict verdict) {
    List<Checks> some = all.stream().filter(one -> one.verdict() == verdict).toList();
    if (some.isEmpty()) {
      return;
    }
    String grounds =
        switch (verdict) {
          case GOOD -> holding(some, Checks::coverage);
          case NARROW, WIDE -> holding(some, Checks::bulk);
          case LOW -> ": most counts lie in their upper half.";
          case HIGH -> ": most counts lie in their lower half.";
          case UNEVEN -> ": the counts crowd into some parts of their distributions.";
          case UNKNOWN -> ".";
        };
    page.find("The one-step forecasts of " + names(some) + " are " + verdict.words() + grounds);
    List<Checks> poisson =
        some.stream().filter(one -> one.spec().marginal().equals(POISSON)).toList();
    if (verdict == Verdict.NARROW) {
      widen(page, some.stream().map(Checks::spec).toList(), all.size());
    } else if (verdict == Verdict.WIDE && !poisson.isEmpty()) {
      page.advise(
          "The counts of "
              + names(poisson)
              + " vary less than Poisson counts do. Try Weibull renewal margins:",
          "--marginal weibull");
    } else if (verdict == Verdict.LOW || verdict == Verdict.HIGH) {
      page.advise(
          "The level of "
              + names(some)
              + " differs from the model's. Fit it to recent rows, or let the level move with a term such as",
          "mean(1)");
    } else if (verdict != Verdict.GOOD && verdict != Verdict.UNKNOWN) {
      search(page, names(some));
    }
  }

  private void patterns() {
    List<Checks> some = all.stream().filter(one -> one.patternLag().isPresent()).toList();
    if (some.isEmpty()) {
      if (all.stream().noneMatch(one -> one.verdict() == Verdict.UNKNOWN)) {
        page.find(
            all.stream().anyMatch(Checks::isCorrelated)
                ? "The residuals keep only a weak pattern in time, with no correlation above "
                    + Checks.LEAST_CORRELATION
                    + "."
                : "The residuals show no clear pattern in time.");
      }
      return;
    }
    page.find(
        "The residuals of "
            + names(some)
            + " still follow a pattern in time, which the model misses.");
    Map<String, List<Checks>> byTerm = new LinkedHashMap<>();
    some.forEach(one -> byTerm.computeIfAbsent(remedy(one), key -> new ArrayList<>()).add(one));
    byTerm.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .limit(2)
        .forEach(
            entry ->
                page.advise(
                    "For the pattern in "
                        + names(entry.getValue())
                        + ", try "
                        + (entry.getKey().startsWith("--")
                            ? "lags that may act in either direction:"
                            : "adding the term"),
                    entry.getKey()));
  }

  /** Only the log link can give a lag the negative weight that a negative correlation asks for. */
  private static String remedy(Checks checks) {
    int lag = checks.patternLag().orElseThrow();
    SeriesSpec spec = checks.spec();
    if (checks.autocorrelation().values()[lag - 1] < 0 && spec.link() != Link.LOG) {
      return "--link log";
    }
    while (spec.observationLags().contains(lag)) {
      lag++;
    }
    return "obs(" + lag + ")";
  }

  private String names(List<Checks> some) {
    return Words.series(some.stream().map(Checks::name).toList(), all.size());
  }

  private static String holding(List<Checks> some, Function<Checks, Coverage> coverage) {
    double rows = some.stream().mapToDouble(Checks::rows).sum();
    double observed =
        some.stream().mapToDouble(one -> one.rows() * coverage.apply(one).observed()).sum();
    double expected =
        some.stream().mapToDouble(one -> one.rows() * coverage.apply(one).expected()).sum();
    return ": their "
        + Words.level(coverage.apply(some.get(0)).level())
        + " intervals hold "
        + Words.share(observed / rows)
        + " of the counts, and should hold about "
        + Words.share(expected / rows)
        + ".";
  }
}
