package dev.poarx.spec;

import dev.poarx.error.InvalidInputException;
import dev.poarx.spec.internal.FormulaParser;
import dev.poarx.spec.internal.Limits;
import dev.poarx.spec.internal.Names;
import dev.poarx.spec.internal.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The specification of one series: its mean equation, link and marginal. It is immutable; each
 * {@code with} method returns a copy, and those for lags and covariates add to what is there.
 *
 * <pre>{@code
 * SeriesSpec.parse("entries ~ obs(1,48) + mean(1) + weekday");
 * SeriesSpec.named("entries").withObservationLags(1, 48).withMeanLags(1).withCovariates("weekday");
 * }</pre>
 */
public final class SeriesSpec {
  private static final String DEFAULT_MARGINAL = "poisson";

  private final Parts parts;

  private SeriesSpec(Parts parts) {
    this.parts = parts;
    long count =
        (long) parts.observationLags.size() + parts.meanLags.size() + parts.covariates.size();
    for (List<Integer> lags : parts.crossLags.values()) {
      count += lags.size();
    }
    Limits.checkCoefficients("The formula of '" + parts.name + "'", count);
  }

  /** The series that a formula describes, with the identity link and Poisson counts. */
  public static SeriesSpec parse(String formula) {
    return FormulaParser.formula(formula);
  }

  /** The series in a column, with an intercept alone, the identity link and Poisson counts. */
  public static SeriesSpec named(String column) {
    return new SeriesSpec(new Parts(column));
  }

  /** Adds the series' own past counts (the paper's α). */
  public SeriesSpec withObservationLags(int... lags) {
    Parts next = parts.copy();
    next.observationLags = union(parts.observationLags, lags);
    return new SeriesSpec(next);
  }

  /** Adds the past counts of another series of the model. */
  public SeriesSpec withCrossLags(String series, int... lags) {
    if (series.equals(parts.name) || lags.length == 0) {
      return withObservationLags(lags);
    }
    Parts next = parts.copy();
    next.crossLags =
        put(parts.crossLags, series, union(parts.crossLags.getOrDefault(series, List.of()), lags));
    return new SeriesSpec(next);
  }

  /** Adds the series' own past means (the paper's β). */
  public SeriesSpec withMeanLags(int... lags) {
    Parts next = parts.copy();
    next.meanLags = union(parts.meanLags, lags);
    return new SeriesSpec(next);
  }

  /** Adds columns of numbers as covariates (the paper's η). */
  public SeriesSpec withCovariates(String... columns) {
    return withCovariates(Arrays.stream(columns).map(Covariate::column).toArray(Covariate[]::new));
  }

  /** Adds covariates of any kind. */
  public SeriesSpec withCovariates(Covariate... covariates) {
    List<Covariate> all = new ArrayList<>(parts.covariates);
    for (Covariate covariate : covariates) {
      if (!all.contains(Term.of(covariate))) {
        all.add(Term.of(covariate));
      }
    }
    Parts next = parts.copy();
    next.covariates = List.copyOf(all);
    return new SeriesSpec(next);
  }

  /** Leaves out the intercept (the paper's ω). */
  public SeriesSpec withoutIntercept() {
    Parts next = parts.copy();
    next.intercept = false;
    return new SeriesSpec(next);
  }

  /** Lets the equation describe the count per unit of this column. */
  public SeriesSpec withExposure(String column) {
    Parts next = parts.copy();
    next.exposure = column;
    return new SeriesSpec(next);
  }

  /** Sets the link. */
  public SeriesSpec withLink(Link link) {
    Parts next = parts.copy();
    next.link = Objects.requireNonNull(link);
    return new SeriesSpec(next);
  }

  /** Sets the count distribution by its name, such as {@code negbin}. */
  public SeriesSpec withMarginal(String name) {
    Parts next = parts.copy();
    next.marginal = Objects.requireNonNull(name);
    return new SeriesSpec(next);
  }

  /** Holds a coefficient, such as {@code obs(1)} or {@code size}, at a value. */
  public SeriesSpec withFixed(String coefficient, double value) {
    Parts next = parts.copy();
    next.fixed = fix(parts.fixed, coefficient, value);
    return new SeriesSpec(next);
  }

  /** The series' name, which is that of its column. */
  public String name() {
    return parts.name;
  }

  /** Whether the equation has an intercept. */
  public boolean hasIntercept() {
    return parts.intercept;
  }

  /** The lags of the series' own counts, ascending. */
  public List<Integer> observationLags() {
    return parts.observationLags;
  }

  /** The lags of other series' counts, by series. */
  public Map<String, List<Integer>> crossLags() {
    return parts.crossLags;
  }

  /** The lags of the series' own means, ascending. */
  public List<Integer> meanLags() {
    return parts.meanLags;
  }

  /** The covariates, in the order given. */
  public List<Covariate> covariates() {
    return parts.covariates;
  }

  /** The column of exposures. */
  public Optional<String> exposure() {
    return Optional.ofNullable(parts.exposure);
  }

  /** The link. */
  public Link link() {
    return parts.link;
  }

  /** The name of the count distribution. */
  public String marginal() {
    return parts.marginal;
  }

  /** The coefficients that are held, and their values. */
  public Map<String, Double> fixed() {
    return parts.fixed;
  }

  /** The mean equation as a formula that {@link #parse} reads back. */
  public String formula() {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("1");
    if (!parts.intercept) {
      terms.add("0");
    }
    addLags(terms, "obs(", parts.observationLags);
    parts.crossLags.forEach(
        (other, lags) -> addLags(terms, "obs(" + Names.quoted(other) + ",", lags));
    addLags(terms, "mean(", parts.meanLags);
    parts.covariates.forEach(covariate -> terms.add(covariate.toString()));
    exposure().ifPresent(column -> terms.add("exposure(" + Names.quoted(column) + ")"));
    return Names.quoted(parts.name) + " ~ " + terms;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SeriesSpec that
        && formula().equals(that.formula())
        && link() == that.link()
        && marginal().equals(that.marginal())
        && fixed().equals(that.fixed());
  }

  @Override
  public int hashCode() {
    return Objects.hash(formula(), link().name(), marginal(), fixed());
  }

  @Override
  public String toString() {
    return formula();
  }

  static Map<String, Double> fix(Map<String, Double> fixed, String coefficient, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'" + coefficient + "' must be fixed at a finite number, not " + value + ".");
    }
    return put(fixed, coefficient, value);
  }

  private static <T> Map<String, T> put(Map<String, T> map, String key, T value) {
    Map<String, T> larger = new LinkedHashMap<>(map);
    larger.put(key, value);
    return Collections.unmodifiableMap(larger);
  }

  private static List<Integer> union(List<Integer> lags, int[] more) {
    TreeSet<Integer> all = new TreeSet<>(lags);
    for (int lag : more) {
      all.add(Limits.checkLag(lag));
    }
    return List.copyOf(all);
  }

  private static void addLags(StringJoiner terms, String opening, List<Integer> lags) {
    if (!lags.isEmpty()) {
      StringJoiner term = new StringJoiner(",", opening, ")");
      lags.forEach(lag -> term.add(lag.toString()));
      terms.add(term.toString());
    }
  }

  /** Changed only before it is handed to the constructor, whose final field publishes it safely. */
  private static final class Parts {
    final String name;
    boolean intercept = true;
    List<Integer> observationLags = List.of();
    Map<String, List<Integer>> crossLags = Map.of();
    List<Integer> meanLags = List.of();
    List<Covariate> covariates = List.of();
    @Nullable String exposure;
    Link link = Link.IDENTITY;
    String marginal = DEFAULT_MARGINAL;
    Map<String, Double> fixed = Map.of();

    Parts(String name) {
      this.name = name;
    }

    Parts copy() {
      Parts copy = new Parts(name);
      copy.intercept = intercept;
      copy.observationLags = observationLags;
      copy.crossLags = crossLags;
      copy.meanLags = meanLags;
      copy.covariates = covariates;
      copy.exposure = exposure;
      copy.link = link;
      copy.marginal = marginal;
      copy.fixed = fixed;
      return copy;
    }
  }
}
