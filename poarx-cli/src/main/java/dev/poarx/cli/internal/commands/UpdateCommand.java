package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.groups.ByOption;
import dev.poarx.cli.internal.options.Outputs;
import dev.poarx.cli.internal.options.TableOptions;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.results.UpdateResult;
import dev.poarx.group.ModelGroups;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Model;
import dev.poarx.table.Table;
import dev.poarx.table.TableGroups;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

  @Mixin private ByOption by = new ByOption();

  @Mixin private TableOptions tables = new TableOptions();

  @Override
  public Result run(Supplier<Poarx> poarx) {
    Path target = save == null ? file : save;
    Outputs.check(save == null ? "Updating" : "--save", target, data);
    if (by.isGiven()) {
      ModelGroups models = ByOption.load(file, tables);
      TableGroups groups = by.read(tables, data);
      return by.run(
          poarx.get().groups().update(models, groups),
          target,
          common(),
          (task, updated) -> result(task.model().orElseThrow(), updated, task.table()));
    }
    Model model = ModelFiles.load(file);
    Table table = tables.continuing(model).read(data);
    Model updated = poarx.get().update(model, table);
    ModelFiles.save(updated, target);
    return result(model, updated, Optional.of(table));
  }

  private static Result result(Model model, Model updated, Optional<Table> rows) {
    return new UpdateResult(
        model,
        updated,
        rows.map(table -> model.time().map(table::alignedTo).orElse(table).warnings())
            .orElse(List.of("The table has no rows of this group, so its model is unchanged.")));
  }
}
