package dev.poarx.cli.internal.report;

import dev.poarx.model.Model;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One series' model in symbols.
 *
 * @param distribution the line that gives the count's distribution
 * @param pieces the mean equation, in the pieces between which a line may break
 */
record Equation(String distribution, List<Piece> pieces) {
  private static final String INTERCEPT = "intercept";

  /** What stands before a number, the number, and what it multiplies. */
  record Piece(String before, String number, String after) {}

  /** The equation of a series whose marginal has parameters of these names. */
  static Equation of(Model model, SeriesSpec series, List<String> marginalParameters) {
    Map<String, String> lags = lags(model.spec(), series);
    List<String> arguments =
        new ArrayList<>(
            List.of("mean " + series.exposure().map(name -> name + "(t) · ").orElse("") + "m(t)"));
    List<Piece> outside = new ArrayList<>();
    List<Piece> inside = new ArrayList<>();
    List<Piece> effects = series.link() == Link.ADDITIVE ? inside : outside;
    model
        .coefficients(series.name())
        .forEach(
            (name, value) -> {
              if (marginalParameters.contains(name)) {
                arguments.add(name + " " + Words.number(value));
              } else if (lags.containsKey(name)) {
                outside.add(term(value, lags.get(name), outside.isEmpty() && effects == outside));
              } else {
                effects.add(term(value, name.equals(INTERCEPT) ? "" : name, effects.isEmpty()));
              }
            });
    List<Piece> pieces =
        new ArrayList<>(List.of(symbol(series.link() == Link.LOG ? "log m(t) =" : "m(t) =")));
    if (series.link() == Link.ADDITIVE) {
      pieces.add(symbol("exp("));
      pieces.addAll(inside.isEmpty() ? List.of(symbol("0")) : inside);
      pieces.add(symbol(")"));
    }
    pieces.addAll(outside);
    return new Equation(
        series.name()
            + "(t) ~ "
            + Words.marginal(series.marginal())
            + "("
            + String.join(", ", arguments)
            + ")",
        pieces);
  }

  /** What each lag's coefficient multiplies, by the coefficient's name. */
  private static Map<String, String> lags(ModelSpec spec, SeriesSpec series) {
    boolean log = series.link() == Link.LOG;
    Map<String, String> lags = new HashMap<>();
    series.observationLags().forEach(lag -> lags.put("obs(" + lag + ")", count(series, lag, log)));
    series
        .crossLags()
        .forEach(
            (other, all) ->
                all.forEach(
                    lag ->
                        lags.put(
                            "obs(" + other + "," + lag + ")",
                            count(spec.series().get(spec.indexOf(other)), lag, log))));
    series
        .meanLags()
        .forEach(lag -> lags.put("mean(" + lag + ")", (log ? "log m" : "m") + "(t−" + lag + ")"));
    return lags;
  }

  private static String count(SeriesSpec read, int lag, boolean log) {
    String when = "(t−" + lag + ")";
    String rate = read.name() + when + read.exposure().map(name -> " / " + name + when).orElse("");
    return log ? "log(1 + " + rate + ")" : rate;
  }

  private static Piece term(double value, String factor, boolean first) {
    String sign = value < 0 ? "− " : first ? "" : "+ ";
    return new Piece(sign, Words.number(Math.abs(value)), factor.isEmpty() ? "" : " " + factor);
  }

  private static Piece symbol(String text) {
    return new Piece(text, "", "");
  }
}
