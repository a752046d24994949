package dev.poarx.estimation.internal.search;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.kernel.Products;
import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.estimation.internal.optimise.Cholesky;
import dev.poarx.estimation.internal.optimise.Newton;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.family.CountMarginal;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.spec.Link;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the coefficients of one series, or of all series if they are pooled. */
public final class MarginSearch {
  /** Feedback whose standard error is larger than this may well have another maximum. */
  private static final double FIRM_FEEDBACK = 0.06;

  private final Plan plan;
  private final int offset;
  private final MarginGroup group;
  private final Equation equation;
  private final boolean allZero;

  /** A search over the margins whose coefficients start at an offset of the stacked vector. */
  public MarginSearch(Plan plan, int offset, List<MarginLikelihood> margins, Workers workers) {
    this.plan = plan;
    this.offset = offset;
    group = new MarginGroup(margins, workers);
    equation = margins.get(0).equation();
    allZero = margins.stream().allMatch(margin -> margin.sample().isAllZero());
  }

  /** The best maximum found from starts that the data suggest. The margins are left there. */
  public Newton.Outcome fromData(Inputs inputs) {
    MarginLikelihood busiest = group.margins().get(0);
    for (MarginLikelihood margin : group.margins()) {
      busiest = margin.sample().meanRate() > busiest.sample().meanRate() ? margin : busiest;
    }
    int own = offset + group.margins().indexOf(busiest) * group.width();
    Starts starts = new Starts(plan, own, busiest);
    Newton.Outcome best = from(spread(allZero ? starts.memoryless() : starts.first(), own));
    if (best.value() == Double.NEGATIVE_INFINITY) {
      throw impossible(inputs);
    }
    if (allZero || !looksWeak(best)) {
      return best;
    }
    for (double[] start : starts.others()) {
      Newton.Outcome other = rival(spread(start, own), best);
      best = isBetter(other, best) ? other : best;
    }
    group.moveTo(best.point());
    return best;
  }

  /** The maximum nearest to a start. The margins are left there. */
  public Newton.Outcome from(double[] start) {
    // Counts that are all zero say nothing of the lags or the marginal.
    return Search.maximise(
        group,
        plan,
        offset,
        start,
        place ->
            allZero
                && place >= equation.firstCount()
                && (place < equation.firstRegressor()
                    || equation.spec().hasIntercept()
                    || place >= equation.firstMarginal()));
  }

  /** A slow marginal's parameters stay at the best so far, unless the rival wins even with them. */
  private Newton.Outcome rival(double[] start, Newton.Outcome best) {
    int first = equation.firstMarginal();
    if (equation.marginal().cost() != CountMarginal.Cost.HIGH
        || group.margins().size() > 1
        || !best.converged()) {
      return from(start);
    }
    System.arraycopy(best.point(), first, start, first, start.length - first);
    Newton.Outcome held = Search.maximise(group, plan, offset, start, place -> place >= first);
    return isBetter(held, best) ? from(held.point()) : best;
  }

  private boolean isBetter(Newton.Outcome other, Newton.Outcome best) {
    if (other.value() > Double.NEGATIVE_INFINITY && amplifies(other) != amplifies(best)) {
      return amplifies(best);
    }
    // Within the margin, both found one maximum, and a converged search says so better.
    double margin = other.converged() == best.converged() ? 1e-6 : other.converged() ? -1e-4 : 1e-4;
    return other.value() > best.value() + margin;
  }

  private boolean amplifies(Newton.Outcome outcome) {
    return Feedback.amplifies(equation, outcome.point(), group.margins().get(0).sample().rows());
  }

  /** One series' values, at their places in every series of the group. */
  private double[] spread(double[] values, int own) {
    double[] all = new double[group.margins().size() * values.length];
    for (int place = 0; place < values.length; place++) {
      all[plan.leader(own + place) - offset] = values[place];
    }
    for (int place = values.length; place < all.length; place++) {
      all[place] = all[plan.leader(offset + place) - offset];
    }
    return all;
  }

  /** Whether other starts are worth their time. Without feedback, the likelihood is concave. */
  private boolean looksWeak(Newton.Outcome outcome) {
    if (!outcome.converged()) {
      return true;
    }
    int[] feedback =
        IntStream.range(equation.firstMean(), equation.firstRegressor())
            .filter(place -> !plan.isFixed(offset + place))
            .toArray();
    if (feedback.length == 0) {
      return false;
    }
    int[] inside =
        IntStream.range(0, equation.firstMarginal())
            .filter(
                place ->
                    !plan.isFixed(offset + place)
                        && !plan.isAtBound(offset + place, outcome.point()[place]))
            .toArray();
    if (equation.link() == Link.LOG
        || group.margins().size() > 1
        || equation.isOnLimit(outcome.point())
        || Arrays.stream(outcome.point(), equation.firstCount(), equation.firstMean())
            .allMatch(weight -> weight == 0)
        || plan.isAtBound(offset + feedback[0], outcome.point()[feedback[0]])) {
      return true;
    }
    return largestFeedbackError(inside) > FIRM_FEEDBACK;
  }

  /** The largest standard error of a mean lag, scaled for over-dispersion. */
  private double largestFeedbackError(int[] inside) {
    MarginLikelihood margin = group.margins().get(0);
    double[][] curvature = margin.exact().curvature();
    Cholesky factor = new Cholesky(inside.length);
    for (int place : inside) {
      if (!factor.add(
          IntStream.of(inside).mapToDouble(other -> curvature[place][other]).toArray(), 0)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double largest = 0;
    for (int index = 0; index < inside.length; index++) {
      if (inside[index] >= equation.firstMean() && inside[index] < equation.firstRegressor()) {
        double[] unit = new double[inside.length];
        unit[index] = 1;
        largest = Math.max(largest, Products.dot(unit, factor.solve(unit), unit.length));
      }
    }
    return Math.sqrt(largest * Math.max(1, margin.dispersion()));
  }

  private InvalidInputException impossible(Inputs inputs) {
    for (MarginLikelihood margin : group.margins()) {
      Sample sample = margin.sample();
      double[] means = margin.path().means();
      for (int row = 0; row < sample.rows(); row++) {
        String where = "'" + margin.equation().name() + "' at " + inputs.locate(row);
        if (means[row] == 0 && sample.isScored(row) && sample.counts()[row] > 0) {
          return new InvalidInputException(
              "The count of "
                  + where
                  + " is "
                  + (int) sample.counts()[row]
                  + ", but the model's mean there is zero. Give the formula a free intercept, or choose another --presample.");
        }
        if (!(means[row] < 1e100)) {
          return new InvalidInputException(
              "The mean of "
                  + where
                  + " explodes at the fixed coefficients. Fix smaller values, or fewer.");
        }
      }
    }
    return new InvalidInputException(
        "The marginal '"
            + equation.marginal().name()
            + "' gives some count of '"
            + equation.name()
            + "' no probability. Choose another marginal.");
  }
}
