package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Fields;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.model.Model;
import java.util.List;

/** How far an update moved a model. */
public record UpdateResult(Model before, Model after, List<String> warnings) implements Result {
  @Override
  public void text(Text text) {
    text.line(
        "Took in "
            + Numbers.counted(after.rows() - before.rows(), "row")
            + ". The model has now seen "
            + after.rows()
            + after.time().map(time -> ", up to " + time.stamp(after.rows() - 1)).orElse("")
            + ".");
  }

  @Override
  public void json(Json json) {
    json.fields(sheets().get(0));
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(
        new Fields()
            .add("added", after.rows() - before.rows())
            .add("rows", after.rows())
            .add("lastTime", Times.stamp(after.time(), after.rows() - 1))
            .sheet("summary"));
  }
}
