package dev.poarx.estimation.internal.result;

import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.process.Equation;

/** What a fit keeps of one series' rows, without the search's working arrays. */
public record SeriesRows(
    Equation equation,
    double[] parameters,
    double[] counts,
    double[] means,
    int missing,
    double logLikelihood,
    double dispersion) {
  /** The rows at a likelihood's current point. */
  public static SeriesRows of(MarginLikelihood margin) {
    return new SeriesRows(
        margin.equation(),
        margin.parameters(),
        margin.sample().counts(),
        margin.path().means(),
        margin.sample().missing().length,
        margin.value(),
        margin.dispersion());
  }
}
