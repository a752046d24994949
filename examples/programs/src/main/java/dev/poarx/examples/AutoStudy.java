package dev.poarx.examples;

import dev.poarx.Poarx;
import dev.poarx.io.TableReader;
import dev.poarx.prediction.Accuracy;
import dev.poarx.prediction.Backtest;
import dev.poarx.prediction.BacktestOptions;
import dev.poarx.selection.ColumnChoice;
import dev.poarx.selection.Selection;
import dev.poarx.selection.SelectionOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Holds automatic choices against two plain forecasts on the last fifth of three data sets. */
public final class AutoStudy {
  private static final List<DataSet> DATA_SETS =
      List.of(
          new DataSet("bike_day.csv", 7, List.of("casual", "registered")),
          new DataSet("campy.csv", 13, List.of("cases")),
          new DataSet(
              "hungary_chickenpox.csv",
              52,
              List.of("BUDAPEST", "BARANYA", "BACS", "BEKES", "BORSOD")));

  /** A file, the season of its naive forecast, and its series. */
  record DataSet(String file, int season, List<String> series) {}

  private AutoStudy() {}

  /** Takes the folder that holds the three files. */
  public static void main(String[] arguments) {
    if (arguments.length != 1
        || !DATA_SETS.stream().allMatch(set -> Files.exists(Path.of(arguments[0], set.file())))) {
      System.err.println(
          "Name the folder that holds " + DATA_SETS.stream().map(DataSet::file).toList() + ".");
      System.exit(2);
    }
    System.out.println("| Data | Forecast | Log score | Ranked probability score | 95% coverage |");
    System.out.println("|---|---|--:|--:|--:|");
    for (DataSet set : DATA_SETS) {
      rows(set, TableReader.create().read(Path.of(arguments[0], set.file())))
          .forEach(System.out::println);
    }
  }

  /** The rows of a Markdown table, whose figures are means over the held-out counts. */
  static List<String> rows(DataSet set, Table table) {
    Poarx poarx = Poarx.create();
    int fitted = table.rows() - table.rows() / 5;
    SelectionOptions named = SelectionOptions.defaults().withSeries(set.series());
    ModelSpec plain =
        ModelSpec.of(
            set.series().stream()
                .map(name -> SeriesSpec.named(name).withObservationLags(1).withMeanLags(1))
                .toList());
    BacktestOptions oneStep =
        BacktestOptions.of(fitted, 1).withRefit(false).withSeason(set.season());
    Selection selection = poarx.select(table.slice(0, fitted), named);
    Backtest baseline = poarx.backtest(table, plain, oneStep);
    List<String> rows = new ArrayList<>();
    Backtest chosen = poarx.backtest(table, selection.fit().model().spec(), oneStep);
    rows.add(row(set, "`auto`", chosen, Backtest.Series::overall));
    // The other forecasts know no covariates, so this is the like-for-like figure.
    if (selection.columns().stream().anyMatch(one -> one.role() == ColumnChoice.Role.COVARIATE)) {
      Selection blind = poarx.select(table.slice(0, fitted), named.withCovariates(List.of()));
      chosen = poarx.backtest(table, blind.fit().model().spec(), oneStep);
      rows.add(row(set, "`auto`, no covariates", chosen, Backtest.Series::overall));
    }
    rows.add(row(set, "`obs(1) + mean(1)`, Poisson", baseline, Backtest.Series::overall));
    rows.add(
        row(
            set,
            "Seasonal naive, " + set.season() + " rows",
            baseline,
            Backtest.Series::naiveOverall));
    return rows;
  }

  private static String row(
      DataSet set, String forecast, Backtest backtest, Function<Backtest.Series, Accuracy> part) {
    List<Accuracy> all = backtest.series().stream().map(part).toList();
    return String.format(
        Locale.ROOT,
        "| `%s` | %s | %.3f | %.2f | %.1f%% |",
        set.file(),
        forecast,
        -mean(all, Accuracy::logarithmic),
        mean(all, Accuracy::rankedProbability),
        100 * mean(all, Accuracy::coverage));
  }

  private static double mean(List<Accuracy> all, ToDoubleFunction<Accuracy> figure) {
    return all.stream().mapToDouble(figure).average().orElseThrow();
  }
}
