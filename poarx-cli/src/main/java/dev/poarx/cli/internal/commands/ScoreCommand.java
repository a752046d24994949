package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.groups.ByOption;
import dev.poarx.cli.internal.options.LevelOptions;
import dev.poarx.cli.internal.options.ReportOption;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.options.Values;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.report.Report;
import dev.poarx.cli.internal.report.Settings;
import dev.poarx.cli.internal.results.Diagnostics;
import dev.poarx.cli.internal.results.ScoreResult;
import dev.poarx.group.ModelGroups;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Model;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.ScoreOptions;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = "Judge a model's one-step forecasts of the rows in a table.",
    footer = "  poarx score shop.json shop.csv --rows 601:728 --each")
final class ScoreCommand extends Action {
  @Parameters(index = "0", paramLabel = "MODEL.json", description = MODEL)
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "DATA",
      description = DATA + " Rows before --rows serve as history.")
  private String data = "";

  @Option(
      names = "--continue",
      description =
          "Run on from the model's last row. This is the default if the time stamps follow on.")
  private boolean continuation;

  @Option(names = "--each", description = "Also print every row, and flag the surprising ones.")
  private boolean each;

  @Option(
      names = "--fdr",
      paramLabel = "RATE",
      description = "The false-discovery rate of those flags (default 0.05).")
  private double falseDiscoveryRate = 0.05;

  @Mixin private LevelOptions intervals = new LevelOptions();

  @Option(
      names = "--bins",
      paramLabel = "N",
      description = "The bins of the PIT histogram (default 10).")
  private int bins = 10;

  @Option(
      names = "--lags",
      paramLabel = "N",
      description = "The lags of the residuals' autocorrelation (default: to suit the seasons).")
  private @Nullable Integer lags;

  @Mixin private ReportOption report = new ReportOption();

  @Mixin private ByOption by = new ByOption();

  @Mixin private TableOptions tables = new TableOptions();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    Diagnostics.Settings settings = new Diagnostics.Settings(intervals.levels(), bins, lags);
    double rate = Values.share("--fdr", falseDiscoveryRate);
    OptionalDouble flags = each ? OptionalDouble.of(rate) : OptionalDouble.empty();
    report.check(data, file);
    if (by.isGiven()) {
      ModelGroups models = ByOption.load(file, tables);
      TableGroups groups = by.readAll(tables, data);
      return by.run(
          poarx.get().groups().score(models, groups, this::options),
          null,
          common(),
          (task, score) -> ScoreResult.of(score, settings, flags));
    }
    Model model = ModelFiles.load(file);
    Table table = tables.continuing(model).readAll(data);
    Score score = poarx.get().score(model, table, options(table));
    if (report.isWanted()) {
      Settings drawn = Settings.DEFAULTS.withLevels(settings.levels()).withChecks(bins, lags, rate);
      new Report(report, common(), poarx.get()).score(model, score, drawn);
    }
    return ScoreResult.of(score, settings, flags);
  }

  private ScoreOptions options(Table table) {
    Table scored = tables.select(table);
    ScoreOptions options = ScoreOptions.defaults().withContinuation(continuation);
    int from = scored.firstRow() - table.firstRow();
    return scored.rows() < table.rows() ? options.withRows(from, from + scored.rows()) : options;
  }
}
