package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.groups.ByOption;
import dev.poarx.cli.internal.options.HorizonOptions;
import dev.poarx.cli.internal.options.LevelOptions;
import dev.poarx.cli.internal.options.ReportOption;
import dev.poarx.cli.internal.options.Setting;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.options.Values;
import dev.poarx.cli.internal.output.Combined;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.report.Report;
import dev.poarx.cli.internal.report.Settings;
import dev.poarx.cli.internal.results.Distributions;
import dev.poarx.cli.internal.results.ExceedanceResult;
import dev.poarx.cli.internal.results.ForecastResult;
import dev.poarx.cli.internal.results.JointResult;
import dev.poarx.error.InvalidInputException;
import dev.poarx.group.GroupResults;
import dev.poarx.group.ModelGroups;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Model;
import dev.poarx.prediction.Forecast;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "forecast",
    description = "Forecast the distributions of a model's next rows.",
    footer =
        "  poarx forecast shop.json --horizon 14 --future shop-plan.csv --total --exceed orders=30")
final class ForecastCommand extends Action {
  @Parameters(paramLabel = "MODEL.json", description = MODEL)
  private Path file = Path.of("");

  @Mixin private HorizonOptions horizon = new HorizonOptions();

  @Mixin private LevelOptions intervals = new LevelOptions();

  @Option(names = "--pmf", description = "Also print the probability of every count.")
  private boolean pmf;

  @Option(names = "--total", description = "Also forecast each series' sum over the horizon.")
  private boolean total;

  @Option(
      names = "--joint",
      description =
          "Also forecast the series together: their sum, the next row's joint pmf, the smallest regions, and bands for whole paths.")
  private boolean joint;

  @Option(
      names = "--series",
      paramLabel = "NAME",
      split = ",",
      description = "As --joint, but with the sum, pmf and regions of these series only.")
  private List<String> series = new ArrayList<>();

  @Option(
      names = "--exceed",
      paramLabel = "[SERIES=]N",
      description =
          "The chance of a count above N: in each series, in one, or in a sum such as a+b. May be repeated.")
  private List<String> exceed = new ArrayList<>();

  @Mixin private ReportOption report = new ReportOption();

  @Mixin private ByOption by = new ByOption();

  @Mixin private TableOptions tables = new TableOptions();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    List<Double> levels = intervals.levels();
    report.check(horizon.future().orElse(null), file);
    if (by.isGiven()) {
      return by.run(
          forecastGroups(poarx),
          null,
          common(),
          (task, forecast) -> result(task.model().orElseThrow(), forecast, levels));
    }
    Model model = ModelFiles.load(file);
    // Refuses a wrong name before the work is done.
    questions(model.spec());
    ForecastOptions options =
        horizon.read(tables.continuing(model), common().seed()).withTotal(total);
    Forecast forecast = poarx.get().forecast(model, options);
    if (report.isWanted()) {
      new Report(report, common(), poarx.get())
          .forecast(
              model, forecast, named(model.spec(), series), Settings.DEFAULTS.withLevels(levels));
    }
    return result(model, forecast, levels);
  }

  private GroupResults<Forecast> forecastGroups(Supplier<Poarx> poarx) {
    ModelGroups models = ByOption.load(file, tables);
    ForecastOptions options = horizon.withoutFuture(common().seed()).withTotal(total);
    Optional<String> future = horizon.future();
    if (future.isEmpty()) {
      return poarx.get().groups().forecast(models, options);
    }
    TableGroups futures;
    try {
      futures = by.read(tables, future.get());
    } catch (InvalidInputException ungrouped) {
      Table shared =
          by.readShared(tables, future.get(), options.horizon()).orElseThrow(() -> ungrouped);
      return poarx.get().groups().forecast(models, options.withFuture(shared));
    }
    return poarx.get().groups().forecast(models, futures, options);
  }

  private Result result(Model model, Forecast forecast, List<Double> levels) {
    List<ExceedanceResult.Question> questions = questions(model.spec());
    Distributions distributions = new Distributions(forecast.time(), levels, pmf);
    List<Result> parts = new ArrayList<>(List.of(new ForecastResult(forecast, distributions)));
    if (joint || !series.isEmpty()) {
      List<String> names =
          series.isEmpty() ? model.spec().seriesNames() : named(model.spec(), series);
      parts.add(JointResult.of(forecast.joint(), names, distributions));
    }
    if (!questions.isEmpty()) {
      parts.add(ExceedanceResult.of(forecast, questions));
    }
    return new Combined(parts);
  }

  private List<ExceedanceResult.Question> questions(ModelSpec spec) {
    List<ExceedanceResult.Question> questions = new ArrayList<>();
    for (String text : exceed) {
      Setting setting = Setting.of("--exceed", text);
      long threshold = setting.read(Values::whole);
      for (String target :
          setting.target().isEmpty() ? spec.seriesNames() : List.of(setting.target())) {
        boolean single = spec.seriesNames().contains(Values.unquoted(target));
        List<String> names = single ? List.of(target) : List.of(target.split("\\+", -1));
        questions.add(new ExceedanceResult.Question(named(spec, names), threshold));
      }
    }
    return questions;
  }

  private static List<String> named(ModelSpec spec, List<String> names) {
    return names.stream()
        .map(name -> spec.seriesNames().get(spec.indexOf(Values.unquoted(name))))
        .toList();
  }
}
