package dev.poarx.cli.internal.options;

import dev.poarx.selection.SelectionOptions;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that name the columns of an automatic choice. */
public final class ColumnOptions {
  @Option(
      names = "--series",
      paramLabel = "A,B",
      description = "The columns to model (default: those that look like counts).")
  private List<String> series = new ArrayList<>();

  @Option(
      names = "--covariates",
      paramLabel = "X,Z",
      description = "The only columns to try as covariates; '' for none (default: all that suit).")
  private List<String> covariates = new ArrayList<>();

  /** The options for a table, whose columns may have commas in their names. */
  public SelectionOptions options(Table table) {
    SelectionOptions options = SelectionOptions.defaults();
    if (!series.isEmpty()) {
      options = options.withSeries(names(series, table));
    }
    return covariates.isEmpty() ? options : options.withCovariates(names(covariates, table));
  }

  private static List<String> names(List<String> lists, Table table) {
    return lists.stream()
        .flatMap(
            list ->
                table.has(Values.unquoted(list))
                    ? Stream.of(list)
                    : Arrays.stream(list.split(",", -1)))
        .filter(name -> !name.isBlank())
        .map(Values::unquoted)
        .toList();
  }
}
