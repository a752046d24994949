package dev.poarx;

import dev.poarx.forecast.internal.forecast.Forecaster;
import dev.poarx.forecast.internal.scoring.Scorer;
import dev.poarx.forecast.internal.selection.Selector;
import dev.poarx.forecast.internal.simulation.Simulator;
import dev.poarx.forecast.internal.validation.Backtester;
import dev.poarx.forecast.internal.validation.Bootstrap;
import dev.poarx.forecast.internal.validation.CrossValidator;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.internal.registry.Families;

/** Makes the engines of forecasting, so that a plain fit loads none of their classes. */
final class Predictions {
  /** The family that gives the seasonal naive forecast its spread. */
  private static final String NAIVE_MARGINAL = "negbin";

  private final Families families;
  private final Workers workers;

  Predictions(Families families, Workers workers) {
    this.families = families;
    this.workers = workers;
  }

  Forecaster forecaster() {
    return new Forecaster(families, workers);
  }

  Simulator simulator() {
    return new Simulator(families, workers);
  }

  Scorer scorer() {
    return new Scorer(families, workers);
  }

  CrossValidator crossValidator() {
    return new CrossValidator(families, workers);
  }

  Backtester backtester() {
    return new Backtester(families, workers, families.marginal(NAIVE_MARGINAL));
  }

  Selector selector() {
    return new Selector(families, workers);
  }

  Bootstrap bootstrap() {
    return new Bootstrap(families, workers);
  }
}
