package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.groups.ByOption;
import dev.poarx.cli.internal.options.ModelOptions;
import dev.poarx.cli.internal.options.Outputs;
import dev.poarx.cli.internal.options.ReportOption;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.options.Values;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.report.Report;
import dev.poarx.cli.internal.report.Settings;
import dev.poarx.cli.internal.results.FitResult;
import dev.poarx.error.InvalidInputException;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Fit;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit a model to the series in a table.",
    footer = {
      "  poarx fit shop.csv -f 'visits ~ obs(1,7) + promotion' -f 'orders ~ obs(1) + obs(visits,1)' \\",
      "      --marginal negbin --save shop.json"
    })
final class FitCommand extends Action {
  @Parameters(paramLabel = "DATA", description = DATA)
  private String data = "";

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--se",
      paramLabel = "NAME",
      description = "Standard errors: sandwich (default), model, bootstrap or none.")
  private StandardErrors standardErrors = StandardErrors.SANDWICH;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "The refits of a bootstrap (default 200).")
  private int replicates = FitOptions.defaults().replicates();

  @Option(
      names = "--level",
      paramLabel = "L",
      description = "The level of the confidence intervals (default 0.95).")
  private double level = FitResult.DEFAULT_LEVEL;

  @Option(names = "--fitted", description = "Also print each row's fitted mean and residuals.")
  private boolean fitted;

  @Option(names = "--covariance", description = "Also print the covariance of the estimates.")
  private boolean covariance;

  @Option(names = "--save", paramLabel = "MODEL.json", description = "Save the model.")
  private @Nullable Path save;

  @Mixin private ReportOption report = new ReportOption();

  @Mixin private ByOption by = new ByOption();

  @Mixin private TableOptions tables = new TableOptions();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    ModelSpec spec = model.spec();
    FitOptions options =
        FitOptions.defaults()
            .withMethod(model.method())
            .withStandardErrors(standardErrors)
            .withReplicates(replicates)
            .withSeed(common().seed());
    FitResult.Details details =
        new FitResult.Details(Values.share("--level", level), fitted, covariance);
    if (covariance && standardErrors == StandardErrors.NONE) {
      throw new InvalidInputException("--se none leaves no covariance for --covariance to print.");
    }
    if (save != null) {
      Outputs.check("--save", save, data);
    }
    report.check(data, save);
    if (by.isGiven()) {
      TableGroups groups = by.read(tables, data);
      return by.run(
          poarx.get().groups().fit(groups, spec, options),
          save,
          common(),
          (task, fit) -> new FitResult(fit, task.table().orElseThrow(), details));
    }
    Table table = tables.read(data);
    Fit fit = poarx.get().fit(table, spec, options);
    if (save != null) {
      ModelFiles.save(fit.model(), save);
    }
    if (report.isWanted()) {
      new Report(report, common(), poarx.get())
          .fit(fit, table, Settings.DEFAULTS.withConfidence(level));
    }
    return new FitResult(fit, table, details);
  }
}
