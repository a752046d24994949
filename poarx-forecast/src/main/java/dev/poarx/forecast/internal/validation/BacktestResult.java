package dev.poarx.forecast.internal.validation;

import dev.poarx.forecast.internal.scoring.Losses;
import dev.poarx.prediction.Accuracy;
import dev.poarx.prediction.Backtest;
import dev.poarx.prediction.MeanScores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scores of a backtest. */
record BacktestResult(
    int rows,
    double logScore,
    List<MeanScores> meanScores,
    int origins,
    int season,
    boolean converged,
    List<Backtest.Series> series,
    List<String> warnings)
    implements Backtest {
  private record Rivals(
      String name,
      List<Accuracy> steps,
      List<Accuracy> naiveSteps,
      Accuracy overall,
      Accuracy naiveOverall)
      implements Backtest.Series {}

  /** Sums up the trials, of which the first has every step. */
  static BacktestResult of(
      List<String> names, List<Trial> trials, int season, List<String> warnings) {
    double[] logs =
        trials.stream()
            .mapToDouble(Trial::logProbability)
            .filter(log -> !Double.isNaN(log))
            .toArray();
    List<MeanScores> meanScores = new ArrayList<>();
    List<Backtest.Series> rivals = new ArrayList<>();
    for (String name : names) {
      int series = rivals.size();
      meanScores.add(
          Losses.of(name, trials.stream().map(trial -> trial.losses()[series]).toList()));
      List<double[][]> own = trials.stream().map(trial -> trial.errors()[series]).toList();
      List<double[][]> naive = trials.stream().map(trial -> trial.naiveErrors()[series]).toList();
      rivals.add(new Rivals(name, byStep(own), byStep(naive), overall(own), overall(naive)));
    }
    return new BacktestResult(
        logs.length,
        Arrays.stream(logs).sum(),
        List.copyOf(meanScores),
        trials.size(),
        season,
        trials.stream().allMatch(Trial::converged),
        List.copyOf(rivals),
        List.copyOf(warnings));
  }

  private static List<Accuracy> byStep(List<double[][]> trials) {
    return IntStream.range(0, trials.get(0).length)
        .mapToObj(
            step ->
                Errors.of(
                    trials.stream()
                        .filter(steps -> step < steps.length)
                        .map(steps -> steps[step])
                        .toList()))
        .toList();
  }

  private static Accuracy overall(List<double[][]> trials) {
    return Errors.of(trials.stream().flatMap(Arrays::stream).toList());
  }
}
