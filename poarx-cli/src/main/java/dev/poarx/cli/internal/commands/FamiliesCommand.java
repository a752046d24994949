package dev.poarx.cli.internal.commands;

import dev.poarx.Poarx;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.results.FamiliesResult;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(
    name = "families",
    description = "List the marginals and copulas, with their parameters.",
    footer = "  poarx families --plugin my-families.jar")
final class FamiliesCommand extends Action {
  @Override
  public Result run(Supplier<Poarx> poarx) {
    Poarx library = poarx.get();
    return new FamiliesResult(library.marginals(), library.copulas());
  }
}
