package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.groups.ByOption;
import dev.poarx.cli.internal.options.ColumnOptions;
import dev.poarx.cli.internal.options.FitLine;
import dev.poarx.cli.internal.options.Outputs;
import dev.poarx.cli.internal.options.ReportOption;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.report.Report;
import dev.poarx.cli.internal.results.SelectionResult;
import dev.poarx.io.ModelFiles;
import dev.poarx.selection.Selection;
import dev.poarx.selection.SelectionOptions;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "auto",
    description = "Choose a model for the series in a table, and fit it.",
    footer = "  poarx auto shop.csv --series visits,orders --save shop.json")
final class AutoCommand extends Action {
  @Parameters(paramLabel = "DATA", description = DATA)
  private String data = "";

  @Mixin private ColumnOptions columns = new ColumnOptions();

  @Option(names = "--save", paramLabel = "MODEL.json", description = "Save the chosen model.")
  private @Nullable Path save;

  @Mixin private ReportOption report = new ReportOption();

  @Mixin private ByOption by = new ByOption();

  @Mixin private TableOptions tables = new TableOptions();

  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    if (save != null) {
      Outputs.check("--save", save, data);
    }
    report.check(data, save);

    if (by.isGiven()) {
      TableGroups groups = by.read(tables, data);
      // The groups share their columns; if none can be read, each fails whatever the options.
      SelectionOptions options =
          ByOption.first(groups.keys(), groups::table)
              .map(columns::options)
              .orElse(SelectionOptions.defaults());
      return by.run(
          poarx.get().groups().select(groups, options),
          save,
          common(),
          (task, selection) ->
              new SelectionResult(selection, task.table().orElseThrow(), fitLine(selection)));
    }
    Table table = tables.read(data);
    Selection selection = poarx.get().select(table, columns.options(table));
    if (save != null) {
      ModelFiles.save(selection.fit().model(), save);
    }
    String fitLine = fitLine(selection);
    if (report.isWanted()) {
      new Report(report, common(), poarx.get()).selection(selection, table, fitLine);
    }
    return new SelectionResult(selection, table, fitLine);
  }

  private String fitLine(Selection selection) {
    return FitLine.of(selection.fit().model().spec(), data, command);
  }
}
