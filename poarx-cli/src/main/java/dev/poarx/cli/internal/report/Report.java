package dev.poarx.cli.internal.report;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.options.CommonOptions;
import dev.poarx.cli.internal.options.ReportOption;
import dev.poarx.io.internal.save.AtomicFile;
import dev.poarx.model.Fit;
import dev.poarx.model.Model;
import dev.poarx.prediction.Backtest;
import dev.poarx.prediction.CrossValidation;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.Scores;
import dev.poarx.selection.Selection;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Term;
import dev.poarx.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the report of a command. */
public final class Report {
  /** The counts to simulate for a forecast that was not asked for: enough for a picture. */
  private static final int OUTLOOK_DRAWS = 1_000_000;

  private static final int FEWEST_PATHS = 1000;
  private static final int MOST_PATHS = 20_000;
  private static final int USUAL_HORIZON = 12;
  private static final int LONGEST_HORIZON = 60;

  private final Path file;
  private final String command;
  private final long seed;
  private final Poarx poarx;

  /** The report that a command's option asks for. */
  public Report(ReportOption option, CommonOptions common, Poarx poarx) {
    file = option.file();
    command = option.commandLine();
    seed = common.seed();
    this.poarx = poarx;
  }

  /** Reports a fit to a table. */
  public void fit(Fit fit, Table table, Settings settings) {
    Page page = page("A model", fit.model().spec(), Axis.of(table).span(table.rows(), "row"));
    addFit(page, fit, table, settings);
    write(page);
  }

  /** Reports an automatic choice, with the command that fits its winner. */
  public void selection(Selection selection, Table table, String fitLine) {
    Page page =
        page(
            "The chosen model",
            selection.fit().model().spec(),
            Axis.of(table).span(table.rows(), "row"));
    page.warn(selection.warnings());
    CandidatesSection.add(page, selection, fitLine);
    addFit(page, selection.fit(), table, Settings.DEFAULTS);
    page.withdraw(Summary.AUTO);
    write(page);
  }

  /** Reports a forecast, with the joint region of the first two of these series, or else of all. */
  public void forecast(Model model, Forecast forecast, List<String> joint, Settings settings) {
    Page page =
        page(
            "A forecast",
            model.spec(),
            Axis.of(model, model.rows()).span(forecast.horizon(), "step"));
    page.warn(forecast.warnings());
    ForecastSection section = new ForecastSection(model, forecast, settings);
    section.summarise(page);
    section.add(page);
    addRegion(page, model, forecast, joint.size() > 1 ? joint : model.spec().seriesNames());
    ModelSection.add(page, poarx, model);
    page.advise(
        "A forecast cannot show whether its model is right. Once the new counts are in, check it with",
        "poarx score MODEL.json DATA --report FILE.html");
    write(page);
  }

  /** Reports a model's scores on some rows. */
  public void score(Model model, Score score, Settings settings) {
    Page page =
        page(
            "Scores",
            model.spec(),
            Axis.of(score).span(score.series().get(0).each().size(), "row"));
    page.warn(score.warnings());
    addChecks(page, model, score, settings);
    ScoresSection.add(page, score);
    addResidualPairs(page, model, score);
    ModelSection.add(page, poarx, model);
    write(page);
  }

  /** Reports a backtest. */
  public void backtest(ModelSpec spec, Table table, Backtest backtest) {
    Page page = page("A backtest", spec, Axis.of(table).span(table.rows(), "row"));
    BacktestSection.add(page, spec, backtest);
    writeValidation(page, spec, backtest);
  }

  /** Reports a cross-validation. */
  public void folds(ModelSpec spec, Table table, CrossValidation validation) {
    Page page = page("A cross-validation", spec, Axis.of(table).span(table.rows(), "row"));
    ScoresSection.addFolds(page, validation, Axis.of(table));
    page.advise(
        "For accuracy by horizon, beside a naive forecast, validate with",
        "--initial N --horizon H");
    writeValidation(page, spec, validation);
  }

  private static Page page(String task, ModelSpec spec, String subtitle) {
    Page page = new Page(task, spec.seriesNames(), subtitle);
    Summary.describe(page, spec);
    return page;
  }

  private void addFit(Page page, Fit fit, Table table, Settings settings) {
    Model model = fit.model();
    page.warn(fit.warnings());
    Optional<Score> score =
        page.attempt(
            "the checks", () -> addChecks(page, model, poarx.score(model, table), settings));
    Optional<Forecast> outlook = outlook(page, model, settings);
    List<String> pair =
        score
            .flatMap(found -> addResidualPairs(page, model, found))
            .orElse(model.spec().seriesNames());
    outlook.ifPresent(forecast -> addRegion(page, model, forecast, pair));
    ModelSection.add(page, poarx, fit, settings.confidence());
    page.advise(
        "These checks use the rows that the model was fitted to, which flatters it. To judge it on other rows, run",
        "poarx validate");
  }

  private static Score addChecks(Page page, Model model, Score score, Settings settings) {
    List<Checks> checks = Checks.of(model.spec(), score, settings);
    Summary.judge(page, checks);
    CountsSection.add(page, Axis.of(score), checks, settings);
    ChecksSection.add(page, checks);
    return score;
  }

  /** Adds a forecast of about a season, unless that needs covariates from the future. */
  private Optional<Forecast> outlook(Page page, Model model, Settings settings) {
    int season =
        model.time().stream()
            .flatMap(time -> time.seasonalPeriods().stream())
            .filter(period -> period <= LONGEST_HORIZON)
            .findFirst()
            .orElse(1);
    int horizon = (USUAL_HORIZON + season - 1) / season * season;
    if (model.spec().series().stream().anyMatch(Report::readsColumns)) {
      page.advise(
          "To forecast from a saved model, give the covariates of the coming rows:",
          "poarx forecast MODEL.json --horizon " + horizon + " --future DATA --report FILE.html");
      return Optional.empty();
    }
    int affordable = OUTLOOK_DRAWS / (horizon * model.spec().series().size());
    int paths =
        Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, affordable - affordable % FEWEST_PATHS));
    return page.attempt(
        "a forecast",
        () -> {
          Forecast forecast =
              poarx.forecast(model, ForecastOptions.of(horizon).withPaths(paths).withSeed(seed));
          page.warn(forecast.warnings());
          new ForecastSection(model, forecast, settings).add(page);
          return forecast;
        });
  }

  private static boolean readsColumns(SeriesSpec series) {
    return series.exposure().isPresent()
        || series.covariates().stream().anyMatch(one -> !Term.of(one).columns().isEmpty());
  }

  /** Returns the pair of series that depend on each other most. */
  private Optional<List<String>> addResidualPairs(Page page, Model model, Score score) {
    String name = model.spec().copula();
    return poarx.copulas().stream()
        .filter(copula -> score.series().size() > 1 && copula.name().equals(name))
        .findFirst()
        .flatMap(
            copula ->
                page.attempt(
                    "the residual pairs",
                    () -> new DependenceSection(model, score, copula, seed).add(page, name)));
  }

  private static void addRegion(Page page, Model model, Forecast forecast, List<String> series) {
    if (series.size() > 1) {
      page.attempt(
              "the joint region", () -> RegionSection.of(model, forecast, series.subList(0, 2)))
          .ifPresent(group -> page.add(Section.DEPENDENCE, group));
    }
  }

  private void writeValidation(Page page, ModelSpec spec, Scores scores) {
    page.warn(scores.warnings());
    ScoresSection.add(page, scores);
    ModelSection.add(page, spec);
    write(page);
  }

  private void write(Page page) {
    AtomicFile.write(file, Html.of(page, command, seed));
  }
}
