package dev.poarx.spark.internal.task;

import dev.poarx.group.Groups;
import dev.poarx.spec.FitOptions;
import dev.poarx.spec.Link;
import dev.poarx.spec.Method;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.StandardErrors;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A specification and its options as plain values, which Spark can send to executors. */
record FitRequest(
    List<Series> series,
    String copula,
    Map<String, Double> fixedCopula,
    Presample presample,
    boolean pooled,
    Method method,
    StandardErrors standardErrors,
    int replicates,
    long seed)
    implements Serializable {

  private record Series(String formula, Link link, String marginal, Map<String, Double> fixed)
      implements Serializable {

    static Series of(SeriesSpec spec) {
      return new Series(
          spec.formula(), spec.link(), spec.marginal(), new LinkedHashMap<>(spec.fixed()));
    }

    SeriesSpec spec() {
      SeriesSpec spec = SeriesSpec.parse(formula).withLink(link).withMarginal(marginal);
      for (Map.Entry<String, Double> held : fixed.entrySet()) {
        spec = spec.withFixed(held.getKey(), held.getValue());
      }
      return spec;
    }
  }

  static FitRequest of(ModelSpec spec, FitOptions options) {
    return new FitRequest(
        spec.series().stream().map(Series::of).toList(),
        spec.copula(),
        new LinkedHashMap<>(spec.fixedCopula()),
        spec.presample(),
        spec.isPooled(),
        options.method(),
        options.standardErrors(),
        options.replicates(),
        options.seed());
  }

  ModelSpec spec() {
    ModelSpec spec =
        ModelSpec.of(series.stream().map(Series::spec).toList())
            .withCopula(copula)
            .withPresample(presample)
            .withPooled(pooled);
    for (Map.Entry<String, Double> held : fixedCopula.entrySet()) {
      spec = spec.withFixedCopula(held.getKey(), held.getValue());
    }
    return spec;
  }

  FitOptions options(String key) {
    return FitOptions.defaults()
        .withMethod(method)
        .withStandardErrors(standardErrors)
        .withReplicates(replicates)
        .withSeed(Groups.seed(seed, key));
  }
}
