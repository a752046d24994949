package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.Simulation;
import dev.poarx.table.Column;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Simulated paths. One path is printed as a table that can be fitted again. */
public record SimulationResult(Simulation simulation) implements Result {
  @Override
  public void text(Text text) {
    text.table(sheets().get(0));
  }

  @Override
  public void json(Json json) {
    json.field("horizon", simulation.horizon())
        .field("paths", simulation.paths())
        .field("seed", simulation.seed())
        .field(
            "times",
            simulation
                .time()
                .map(
                    time -> IntStream.range(0, simulation.horizon()).mapToObj(time::stamp).toList())
                .orElse(null))
        .objects(
            "series",
            simulation.series(),
            name -> json.field("name", name).field("paths", paths(name)));
  }

  private Iterable<int[]> paths(String series) {
    return () ->
        IntStream.range(0, simulation.paths())
            .mapToObj(path -> simulation.counts(series, path))
            .iterator();
  }

  @Override
  public List<Sheet> sheets() {
    Table table = simulation.table(0);
    List<String> covariates = new ArrayList<>(table.names());
    covariates.removeAll(simulation.series());
    List<String> columns = new ArrayList<>(simulation.series());
    columns.add(0, simulation.time().isPresent() ? "time" : "step");
    columns.addAll(covariates);
    List<List<?>> known =
        covariates.stream().<List<?>>map(name -> cells(table.column(name))).toList();
    Function<Integer, Sheet> sheet =
        path -> new Sheet("paths", columns, rows -> path(path, known, rows));
    List<Integer> paths = IntStream.range(0, simulation.paths()).boxed().toList();
    return List.of(
        paths.size() == 1 ? sheet.apply(0) : Sheet.stack("path", paths, path -> path + 1, sheet));
  }

  @Override
  public List<String> warnings() {
    return simulation.warnings();
  }

  private void path(int path, List<List<?>> covariates, Sheet.Rows rows) {
    List<int[]> counts =
        simulation.series().stream().map(name -> simulation.counts(name, path)).toList();
    for (int step = 0; step < simulation.horizon(); step++) {
      List<Object> cells = new ArrayList<>();
      cells.add(Objects.requireNonNullElse(Times.stamp(simulation.time(), step), step + 1));
      for (int[] series : counts) {
        cells.add(series[step]);
      }
      for (List<?> covariate : covariates) {
        cells.add(covariate.get(step));
      }
      rows.add(cells.toArray());
    }
  }

  private static List<?> cells(Column column) {
    return column.isNumeric() && column.missing() == 0
        ? Arrays.stream(column.numbers()).boxed().toList()
        : column.labels();
  }
}
