package dev.poarx.estimation.internal.process;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.design.Regressor;
import dev.poarx.estimation.internal.design.Regressors;
import dev.poarx.family.CountMarginal;
import dev.poarx.family.Parameter;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The layout of one series' coefficients: the intercept, own count lags, cross lags, mean lags,
 * regressors, and then the marginal's parameters.
 *
 * @param countSeries the series that each count lag reads, the own lags first
 * @param parameters the name and range of every coefficient
 */
public record Equation(
    SeriesSpec spec,
    CountMarginal marginal,
    int[] countSeries,
    int[] countLags,
    int[] meanLags,
    List<Regressor> regressors,
    List<Parameter> parameters) {
  /** The most that a series' own count and mean coefficients may sum to. */
  public static final double PERSISTENCE_LIMIT = 1 - 1e-6;

  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  static Equation of(
      ModelSpec model, int index, CountMarginal marginal, Map<String, List<String>> levels) {
    SeriesSpec spec = model.series().get(index);
    List<int[]> counts = new ArrayList<>();
    spec.observationLags().forEach(lag -> counts.add(new int[] {index, lag}));
    spec.crossLags()
        .forEach(
            (other, lags) ->
                lags.forEach(
                    lag -> counts.add(new int[] {otherSeries(model, index, other, lag), lag})));
    List<Regressor> regressors = Regressors.of(spec, levels);
    List<Parameter> parameters = parameters(spec, regressors, marginal);
    Limits.checkCoefficients("The formula of '" + spec.name() + "'", parameters.size());
    return new Equation(
        spec,
        marginal,
        counts.stream().mapToInt(pair -> pair[0]).toArray(),
        counts.stream().mapToInt(pair -> pair[1]).toArray(),
        spec.meanLags().stream().mapToInt(lag -> lag).toArray(),
        regressors,
        parameters);
  }

  /** The series' name. */
  public String name() {
    return spec.name();
  }

  /** The link. */
  public Link link() {
    return spec.link();
  }

  /** The place of the first count lag's coefficient. */
  public int firstCount() {
    return spec.hasIntercept() ? 1 : 0;
  }

  /** The number of count lags that read the series itself. */
  public int ownLags() {
    return spec.observationLags().size();
  }

  /** The place of the first mean lag's coefficient. */
  public int firstMean() {
    return firstCount() + countLags.length;
  }

  /** The place of the first regressor's coefficient. */
  public int firstRegressor() {
    return firstMean() + meanLags.length;
  }

  /** The place of the marginal's first parameter, and so the number of the mean's coefficients. */
  public int firstMarginal() {
    return firstRegressor() + regressors.size();
  }

  /** The number of coefficients. */
  public int size() {
    return parameters.size();
  }

  /** How far back the count or mean lag at a place looks. */
  public int lagAt(int place) {
    return place < firstMean() ? countLags[place - firstCount()] : meanLags[place - firstMean()];
  }

  /** Whether a coefficient is one of those whose sum is limited. */
  public boolean isPersistent(int place) {
    return (place >= firstCount() && place < firstCount() + ownLags())
        || (place >= firstMean() && place < firstRegressor());
  }

  /** The sum of the series' own count and mean coefficients. */
  public double persistence(double[] coefficients) {
    double sum = 0;
    for (int place = firstCount(); place < firstRegressor(); place++) {
      sum += isPersistent(place) ? coefficients[place] : 0;
    }
    return sum;
  }

  /** Whether that sum has reached its limit, but for rounding. */
  public boolean isOnLimit(double[] coefficients) {
    return Math.abs(persistence(coefficients)) > PERSISTENCE_LIMIT - 1e-9;
  }

  /** The marginal's parameters among the coefficients. */
  public double[] marginalParameters(double[] coefficients) {
    return Arrays.copyOfRange(coefficients, firstMarginal(), size());
  }

  /** The longest lag of the series' own means, or 0. */
  public int longestMeanLag() {
    return meanLags.length == 0 ? 0 : meanLags[meanLags.length - 1];
  }

  /** The longest lag of any counts, or 0. */
  public int longestCountLag() {
    return Arrays.stream(countLags).max().orElse(0);
  }

  private static List<Parameter> parameters(
      SeriesSpec spec, List<Regressor> regressors, CountMarginal marginal) {
    boolean log = spec.link() == Link.LOG;
    double lowestEffect = spec.link() == Link.IDENTITY ? 0 : -UNBOUNDED;
    double lowestLag = log ? -1 : 0;
    // Without negative lags, the limit on their sum bounds the own ones from above.
    double highestLag = log ? 1 : UNBOUNDED;
    List<Parameter> parameters = new ArrayList<>();
    if (spec.hasIntercept()) {
      parameters.add(Parameter.of("intercept", lowestEffect, UNBOUNDED, 0));
    }
    List<String> lags = new ArrayList<>();
    spec.observationLags().forEach(lag -> lags.add("obs(" + lag + ")"));
    spec.crossLags()
        .forEach((other, all) -> all.forEach(lag -> lags.add("obs(" + other + "," + lag + ")")));
    spec.meanLags().forEach(lag -> lags.add("mean(" + lag + ")"));
    lags.forEach(name -> parameters.add(Parameter.of(name, lowestLag, highestLag, 0)));
    List<String> taken = new ArrayList<>();
    parameters.forEach(parameter -> taken.add(parameter.name()));
    marginal.parameters().forEach(parameter -> taken.add(parameter.name()));
    for (Regressor regressor : regressors) {
      // A column named like another coefficient, such as "size", is told apart by back quotes.
      String name =
          taken.contains(regressor.name()) ? "`" + regressor.name() + "`" : regressor.name();
      taken.add(name);
      parameters.add(Parameter.of(name, lowestEffect, UNBOUNDED, 0));
    }
    parameters.addAll(marginal.parameters());
    return List.copyOf(parameters);
  }

  private static int otherSeries(ModelSpec model, int own, String other, int lag) {
    String term = "obs(" + other + "," + lag + ")";
    if (model.seriesNames().stream().noneMatch(other::equalsIgnoreCase)) {
      throw new InvalidInputException(
          term
              + " reads '"
              + other
              + "', which has no formula. Give it one, or use it as the covariate lag("
              + other
              + ","
              + lag
              + ").");
    }
    if (model.indexOf(other) == own) {
      throw new InvalidInputException(term + " reads the series itself. Write obs(" + lag + ").");
    }
    return model.indexOf(other);
  }
}
