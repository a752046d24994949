package dev.poarx.estimation.internal.search;

import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.optimise.Objective;
import dev.poarx.internal.concurrent.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The summed log-likelihood of series that are fitted together: one, or all if they are pooled. */
record MarginGroup(List<MarginLikelihood> margins, Workers workers) implements Objective {
  /** The number of coefficients of each series. */
  int width() {
    return margins.get(0).equation().size();
  }

  @Override
  public double moveTo(double[] point) {
    double sum = 0;
    for (double value :
        workers.map(
            margins.size(),
            index ->
                margins
                    .get(index)
                    .moveTo(Arrays.copyOfRange(point, index * width(), (index + 1) * width())))) {
      sum += value;
    }
    return sum;
  }

  @Override
  public Derivatives exact() {
    return stack(MarginLikelihood::exact);
  }

  @Override
  public Derivatives approximate() {
    return stack(MarginLikelihood::approximate);
  }

  @Override
  public boolean startsApproximately() {
    return true;
  }

  private Derivatives stack(Function<MarginLikelihood, Derivatives> part) {
    List<Derivatives> parts = workers.map(margins.size(), index -> part.apply(margins.get(index)));
    Derivatives all = Derivatives.zero(margins.size() * width());
    for (int index = 0; index < parts.size(); index++) {
      all.add(parts.get(index), index * width());
    }
    return all;
  }
}
