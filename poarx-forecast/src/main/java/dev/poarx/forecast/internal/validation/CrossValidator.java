package dev.poarx.forecast.internal.validation;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.fit.Estimator;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.forecast.internal.scoring.Lazy;
import dev.poarx.forecast.internal.scoring.Losses;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Fit;
import dev.poarx.prediction.CrossValidation;
import dev.poarx.prediction.CrossValidationOptions;
import dev.poarx.prediction.MeanScores;
import dev.poarx.spec.ModelSpec;
import dev.poarx.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The overlapping folds of Halliday and Boshnakov (2018). */
public final class CrossValidator {
  private static final int MOST_FOLDS = 1000;

  private final Families families;
  private final Workers workers;

  /** Creates the engine. */
  public CrossValidator(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  /** Fits each window, and scores each row by the windows that do not hold it. */
  public CrossValidation validate(Table table, ModelSpec spec, CrossValidationOptions options) {
    int folds = options.folds();
    int window = options.window();
    if (folds > MOST_FOLDS) {
      throw new InvalidInputException(
          "--folds is " + folds + ", and the limit is " + MOST_FOLDS + ".");
    }
    if (window >= table.rows()) {
      throw new InvalidInputException(
          "--window is "
              + window
              + ", which leaves none of the table's "
              + table.rows()
              + " rows to score. Use a shorter window, such as half the rows.");
    }
    double spacing = (double) (table.rows() - window) / Math.max(1, folds - 1);
    int[] starts =
        IntStream.range(0, folds).map(fold -> (int) Math.round(fold * spacing)).toArray();
    int[] judges = new int[table.rows()];
    Arrays.fill(judges, folds);
    for (int start : starts) {
      IntStream.range(start, start + window).forEach(row -> judges[row]--);
    }
    List<Window> windows =
        workers.map(
            "Fitting the folds",
            folds,
            fold -> {
              Table rows = table.slice(starts[fold], starts[fold] + window);
              return Refits.on(
                  rows,
                  () -> {
                    Fit fit =
                        new Estimator(families, workers)
                            .fit(rows, spec, Refits.options(options.method()), starts[fold]);
                    return new Window(
                        CountProcess.of(fit.model(), families),
                        table,
                        starts[fold],
                        starts[fold] + window,
                        judges);
                  });
            });
    List<String> warnings =
        Refits.warnings(table, windows.stream().filter(one -> !one.converged()).count(), folds);
    long unjudged = Arrays.stream(judges).filter(count -> count == 0).count();
    if (unjudged > 0) {
      warnings.add(
          unjudged
              + " rows lie in every window, so they were not scored. A window of at most half the rows, with two folds or more, scores all.");
    }
    windows.stream().flatMap(one -> one.impossible.stream()).findFirst().ifPresent(warnings::add);
    int rows = (int) Math.round(windows.stream().mapToDouble(one -> one.weightedRows).sum());
    if (rows == 0) {
      throw new InvalidInputException(
          "No row outside the windows has a count to score. Use a shorter window.");
    }
    return new Result(
        rows,
        windows.stream().mapToDouble(one -> one.weightedLogScore).sum(),
        List.copyOf(windows),
        new Lazy<>(() -> meanScores(spec, windows)),
        List.copyOf(warnings));
  }

  private List<MeanScores> meanScores(ModelSpec spec, List<Window> windows) {
    List<List<double[]>> sums = workers.map(windows.size(), fold -> windows.get(fold).lossSums());
    return IntStream.range(0, spec.series().size())
        .<MeanScores>mapToObj(
            series ->
                Losses.of(
                    spec.seriesNames().get(series),
                    sums.stream().map(fold -> fold.get(series)).toList()))
        .toList();
  }

  private record Result(
      int rows,
      double logScore,
      List<CrossValidation.Fold> folds,
      Lazy<List<MeanScores>> losses,
      List<String> warnings)
      implements CrossValidation {
    @Override
    public List<MeanScores> meanScores() {
      return losses.get();
    }
  }
}
