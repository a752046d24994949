package dev.poarx.estimation.internal.fit;

import dev.poarx.spec.Covariate;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.spec.SeriesSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** The model written straight from its definition, sharing no code with the engine. */
final class Definition {
  private final ModelSpec spec;
  private final Map<String, double[]> columns;
  private final Map<String, Double> values;
  private final int rows;
  private final Map<String, double[]> states = new HashMap<>();

  /** Coefficients are named as in {@code y:obs(1)}; covariates are plain columns. */
  Definition(ModelSpec spec, Map<String, double[]> columns, Map<String, Double> values) {
    this.spec = spec;
    this.columns = columns;
    this.values = values;
    rows = columns.values().iterator().next().length;
    spec.seriesNames().forEach(name -> states.put(name, new double[rows]));
  }

  /** Each series' means. */
  Map<String, double[]> means() {
    return run(null);
  }

  /** Overwrites the series' columns with independent Poisson draws. */
  void simulate(UniformRandomProvider random) {
    run(random);
  }

  private Map<String, double[]> run(UniformRandomProvider random) {
    Map<String, double[]> means = new HashMap<>();
    Map<String, Double> levels = new HashMap<>();
    for (SeriesSpec series : spec.series()) {
      means.put(series.name(), new double[rows]);
      levels.put(series.name(), level(series));
    }
    for (int row = 0; row < rows; row++) {
      for (SeriesSpec series : spec.series()) {
        double state = state(series, row, levels);
        states.get(series.name())[row] = state;
        double mean = exposure(series, row) * rate(series, state);
        means.get(series.name())[row] = mean;
        if (random != null) {
          columns.get(series.name())[row] =
              mean == 0 ? 0 : PoissonSampler.of(random, mean).sample();
        }
      }
    }
    return means;
  }

  private double state(SeriesSpec series, int row, Map<String, Double> levels) {
    double linear = value(series, "intercept");
    for (Covariate covariate : series.covariates()) {
      linear += value(series, covariate.toString()) * columns.get(covariate.toString())[row];
    }
    double state = series.link() == Link.ADDITIVE ? Math.exp(linear) : linear;
    for (int lag : series.observationLags()) {
      state += value(series, "obs(" + lag + ")") * input(series, series, row - lag, levels);
    }
    for (Map.Entry<String, List<Integer>> cross : series.crossLags().entrySet()) {
      SeriesSpec other = spec.series().get(spec.indexOf(cross.getKey()));
      for (int lag : cross.getValue()) {
        state +=
            value(series, "obs(" + other.name() + "," + lag + ")")
                * input(series, other, row - lag, levels);
      }
    }
    for (int lag : series.meanLags()) {
      double level = levels.get(series.name());
      double before = series.link() == Link.LOG && level > 0 ? Math.log(level) : level;
      state +=
          value(series, "mean(" + lag + ")")
              * (row < lag ? before : states.get(series.name())[row - lag]);
    }
    return state;
  }

  private double input(SeriesSpec reader, SeriesSpec read, int row, Map<String, Double> levels) {
    double rate =
        row < 0 ? levels.get(read.name()) : columns.get(read.name())[row] / exposure(read, row);
    if (Double.isNaN(rate)) {
      rate = rate(read, states.get(read.name())[row]);
    }
    if (reader.link() != Link.LOG) {
      return rate;
    }
    return row < 0 && spec.presample() == Presample.STATIONARY && read.link() == Link.LOG
        ? Math.log(rate)
        : Math.log1p(rate);
  }

  private double level(SeriesSpec series) {
    if (spec.presample() == Presample.STATIONARY) {
      double room = 1;
      for (int lag : series.observationLags()) {
        room -= value(series, "obs(" + lag + ")");
      }
      for (int lag : series.meanLags()) {
        room -= value(series, "mean(" + lag + ")");
      }
      double intercept = value(series, "intercept");
      return rate(
          series, (series.link() == Link.ADDITIVE ? Math.exp(intercept) : intercept) / room);
    }
    return spec.presample() == Presample.ZERO
        ? 0
        : IntStream.range(0, rows)
            .mapToDouble(row -> columns.get(series.name())[row] / exposure(series, row))
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
  }

  private static double rate(SeriesSpec series, double state) {
    return series.link() == Link.LOG ? Math.exp(state) : state;
  }

  private double exposure(SeriesSpec series, int row) {
    return series.exposure().isPresent() ? columns.get(series.exposure().get())[row] : 1;
  }

  private double value(SeriesSpec series, String coefficient) {
    return values.getOrDefault(series.name() + ":" + coefficient, 0.0);
  }
}
