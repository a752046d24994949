package dev.poarx.estimation.internal.fit;

import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.likelihood.MeanPath;
import dev.poarx.estimation.internal.likelihood.Past;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Links;
import dev.poarx.estimation.internal.process.Recursion;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.model.internal.History;
import dev.poarx.spec.Presample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The likelihood of every series.
 *
 * <p>A cross lag reads another series' mean where its count is missing, and its stationary level
 * before the first row. These stand-ins are held while a search runs; {@link #follow} renews them.
 */
public final class Margins {
  private final Problem problem;
  private final Structure structure;
  private final boolean coupled;
  private List<MarginLikelihood> all;

  /** Likelihoods in which each series' mean rate stands in for what is not observed. */
  public Margins(Problem problem) {
    this.problem = problem;
    structure = problem.structure();
    coupled = structure.equations().stream().anyMatch(this::readsStandIns);
    List<double[]> rates = new ArrayList<>();
    for (Sample sample : problem.samples()) {
      double[] standIns = new double[sample.missing().length];
      Arrays.fill(standIns, sample.meanRate());
      rates.add(standIns);
    }
    Presample rule = structure.spec().presample();
    all =
        build(
            rule == Presample.STATIONARY ? Presample.MEAN : rule,
            new double[structure.size()],
            rates);
  }

  /** The likelihoods, by series. */
  public List<MarginLikelihood> all() {
    return all;
  }

  /** Whether some series' likelihood depends on another's coefficients. */
  boolean isCoupled() {
    return coupled;
  }

  /** Replaces the likelihoods by ones whose stand-ins follow from these coefficients. */
  void follow(double[] stacked) {
    List<Sample> samples = problem.samples();
    double[] meanRates = samples.stream().mapToDouble(Sample::meanRate).toArray();
    double[][] means =
        new Recursion(structure, stacked, meanRates, problem.inputs(), null)
            .filter(samples.stream().map(Sample::counts).toArray(double[][]::new));
    List<double[]> rates = new ArrayList<>();
    for (int series = 0; series < means.length; series++) {
      Sample sample = samples.get(series);
      double[] own = means[series];
      rates.add(
          IntStream.of(sample.missing())
              .mapToDouble(row -> own[row] / sample.exposure(row))
              .toArray());
    }
    all = build(structure.spec().presample(), stacked, rates);
  }

  /** The sum of the series' own log-likelihoods. */
  double logLikelihood() {
    return all.stream().mapToDouble(MarginLikelihood::value).sum();
  }

  /** What a forecast needs of the last rows. */
  History history() {
    int length = problem.inputs().rows();
    long rows = problem.inputs().position() + length;
    List<double[]> rates = new ArrayList<>();
    List<double[]> states = new ArrayList<>();
    for (int series = 0; series < all.size(); series++) {
      MeanPath path = all.get(series).path();
      rates.add(last(path::rate, length, Math.min(rows, structure.memoryOf(series))));
      states.add(
          last(path::state, length, Math.min(rows, structure.equation(series).longestMeanLag())));
    }
    return new History(rows, List.copyOf(rates), List.copyOf(states), problem.inputs().pending());
  }

  private static double[] last(IntToDoubleFunction value, int length, long count) {
    double[] values = new double[(int) count];
    Arrays.setAll(values, index -> value.applyAsDouble(length - values.length + index));
    return values;
  }

  private boolean readsStandIns(Equation equation) {
    for (int term = equation.ownLags(); term < equation.countLags().length; term++) {
      if (structure.spec().presample() == Presample.STATIONARY
          || problem.samples().get(equation.countSeries()[term]).missing().length > 0) {
        return true;
      }
    }
    return false;
  }

  private List<MarginLikelihood> build(Presample rule, double[] stacked, List<double[]> rates) {
    List<MarginLikelihood> margins = new ArrayList<>();
    Map<List<Object>, Past> pasts = new HashMap<>();
    for (int series = 0; series < structure.dimension(); series++) {
      Equation equation = structure.equation(series);
      List<Past> cross = new ArrayList<>();
      for (int term = equation.ownLags(); term < equation.countLags().length; term++) {
        int other = equation.countSeries()[term];
        Sample sample = problem.samples().get(other);
        Links.Start start =
            Links.start(
                rule, structure.equation(other), sample.meanRate(), structure.part(stacked, other));
        cross.add(
            pasts.computeIfAbsent(
                List.of(other, equation.link()),
                key ->
                    Past.ofCounts(
                        sample, equation.link(), rates.get(other), start.input(equation.link()))));
      }
      margins.add(
          new MarginLikelihood(
              new MeanPath(
                  equation,
                  structure.spec().presample(),
                  problem.samples().get(series),
                  problem.inputs().regressors(series),
                  cross)));
    }
    return margins;
  }
}
