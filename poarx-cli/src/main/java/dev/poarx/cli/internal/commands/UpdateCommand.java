package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.options.Outputs;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.results.UpdateResult;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Model;
import dev.poarx.table.Table;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    description = "Take new rows into a model without refitting, and replace its file.",
    footer = "  poarx update shop.json last-week.csv")
final class UpdateCommand extends Action {
  @Parameters(index = "0", paramLabel = "MODEL.json", description = MODEL)
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "DATA", description = DATA)
  private String data = "";

  @Option(names = "--save", paramLabel = "MODEL.json", description = "Write to this file instead.")
  private @Nullable Path save;

  @Mixin private TableOptions tables = new TableOptions();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    Model model = ModelFiles.load(file);
    Path target = save == null ? file : save;
    Outputs.check(save == null ? "Updating" : "--save", target, data);
    Table table = tables.read(data);
    Model updated = poarx.get().update(model, table);
    ModelFiles.save(updated, target);
    Table aligned = model.time().map(table::alignedTo).orElse(table);
    return new UpdateResult(model, updated, aligned.warnings());
  }
}
