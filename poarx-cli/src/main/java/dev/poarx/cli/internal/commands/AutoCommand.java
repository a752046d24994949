package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.options.ColumnOptions;
import dev.poarx.cli.internal.options.FitLine;
import dev.poarx.cli.internal.options.Outputs;
import dev.poarx.cli.internal.options.ReportOption;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.report.Report;
import dev.poarx.cli.internal.results.SelectionResult;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Model;
import dev.poarx.selection.Selection;
import dev.poarx.table.Table;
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

  @Mixin private TableOptions tables = new TableOptions();

  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    if (save != null) {
      Outputs.check("--save", save, data);
    }
    report.check(data, save);
    Table table = tables.read(data);
    Selection selection = poarx.get().select(table, columns.options(table));
    Model model = selection.fit().model();
    if (save != null) {
      ModelFiles.save(model, save);
    }
    String fitLine = FitLine.of(model.spec(), data, command);
    if (report.isWanted()) {
      new Report(report, common(), poarx.get()).selection(selection, table, fitLine);
    }
    return new SelectionResult(selection, table, fitLine);
  }
}
