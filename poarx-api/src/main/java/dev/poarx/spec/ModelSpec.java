package dev.poarx.spec;

import dev.poarx.error.InvalidInputException;
import dev.poarx.spec.internal.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The specification of a model: its series and the copula that joins them. It is immutable; each
 * {@code with} method returns a copy.
 */
public final class ModelSpec {
  private static final String DEFAULT_COPULA = "frank";
  private static final String COPULA_OF_ONE_SERIES = "independence";

  private final List<SeriesSpec> series;
  private final String copula;
  private final Map<String, Double> fixedCopula;
  private final Presample presample;
  private final boolean pooled;

  private ModelSpec(
      List<SeriesSpec> series,
      String copula,
      Map<String, Double> fixedCopula,
      Presample presample,
      boolean pooled) {
    this.series = List.copyOf(series);
    this.copula = Objects.requireNonNull(copula);
    this.fixedCopula = fixedCopula;
    this.presample = Objects.requireNonNull(presample);
    this.pooled = pooled;
  }

  /** The model with one formula for each series, joined by Frank's copula if there are several. */
  public static ModelSpec of(String... formulas) {
    return of(Arrays.stream(formulas).map(SeriesSpec::parse).toList());
  }

  /** The model of these series, joined by Frank's copula if there are several. */
  public static ModelSpec of(SeriesSpec... series) {
    return of(List.of(series));
  }

  /** The model of these series, joined by Frank's copula if there are several. */
  public static ModelSpec of(List<SeriesSpec> series) {
    if (series.isEmpty() || series.size() > Limits.SERIES) {
      throw new InvalidInputException(
          "A model has from 1 to "
              + Limits.SERIES
              + " series, not "
              + series.size()
              + ". Give one formula for each, or fit groups apart with --by.");
    }
    Set<String> seen = new HashSet<>();
    for (SeriesSpec one : series) {
      if (!seen.add(one.name())) {
        throw new InvalidInputException(
            "The series '" + one.name() + "' has two formulas. Give each series one.");
      }
    }
    String copula = series.size() > 1 ? DEFAULT_COPULA : COPULA_OF_ONE_SERIES;
    return new ModelSpec(series, copula, Map.of(), Presample.MEAN, false);
  }

  /** Sets the copula by its name, such as {@code clayton} or {@code independence}. */
  public ModelSpec withCopula(String name) {
    return new ModelSpec(series, name, fixedCopula, presample, pooled);
  }

  /** Holds a parameter of the copula, such as {@code rho}, at a value. */
  public ModelSpec withFixedCopula(String parameter, double value) {
    return new ModelSpec(
        series, copula, SeriesSpec.fix(fixedCopula, parameter, value), presample, pooled);
  }

  /** Sets what stands for the counts and means before the first row. */
  public ModelSpec withPresample(Presample rule) {
    return new ModelSpec(series, copula, fixedCopula, rule, pooled);
  }

  /** Sets whether all series share one set of coefficients. Their formulas need the same shape. */
  public ModelSpec withPooled(boolean shared) {
    return new ModelSpec(series, copula, fixedCopula, presample, shared);
  }

  /** Sets the count distribution of every series. */
  public ModelSpec withMarginal(String marginal) {
    return withSeries(series.stream().map(one -> one.withMarginal(marginal)).toList());
  }

  /** Sets the count distribution of one series. */
  public ModelSpec withMarginal(String series, String marginal) {
    return changing(series, one -> one.withMarginal(marginal));
  }

  /** Sets the link of every series. */
  public ModelSpec withLink(Link link) {
    return withSeries(series.stream().map(one -> one.withLink(link)).toList());
  }

  /** Sets the link of one series. */
  public ModelSpec withLink(String series, Link link) {
    return changing(series, one -> one.withLink(link));
  }

  /** Holds a coefficient of a series, such as {@code obs(1)} or {@code size}, at a value. */
  public ModelSpec withFixed(String series, String coefficient, double value) {
    return changing(series, one -> one.withFixed(coefficient, value));
  }

  /** The series, in the order given. */
  public List<SeriesSpec> series() {
    return series;
  }

  /** The names of the series, in the order given. */
  public List<String> seriesNames() {
    return series.stream().map(SeriesSpec::name).toList();
  }

  /** The place of a series in {@link #series()}. Letter case counts only where it must. */
  public int indexOf(String name) {
    List<String> names = seriesNames();
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> folded = names.stream().map(one -> one.toLowerCase(Locale.ROOT)).toList();
    String wanted = name.toLowerCase(Locale.ROOT);
    if (folded.contains(wanted) && folded.indexOf(wanted) == folded.lastIndexOf(wanted)) {
      return folded.indexOf(wanted);
    }
    throw new InvalidInputException(
        "The model has no series '"
            + name
            + "'. Its series are: "
            + String.join(", ", names)
            + ".");
  }

  /** The name of the copula. */
  public String copula() {
    return copula;
  }

  /** The copula's parameters that are held, and their values. */
  public Map<String, Double> fixedCopula() {
    return fixedCopula;
  }

  /** What stands for the counts and means before the first row. */
  public Presample presample() {
    return presample;
  }

  /** Whether all series share one set of coefficients. */
  public boolean isPooled() {
    return pooled;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModelSpec that
        && series.equals(that.series)
        && copula.equals(that.copula)
        && fixedCopula.equals(that.fixedCopula)
        && presample == that.presample
        && pooled == that.pooled;
  }

  @Override
  public int hashCode() {
    return Objects.hash(series, copula, fixedCopula, presample.name(), pooled);
  }

  @Override
  public String toString() {
    return series + " joined by " + copula;
  }

  private ModelSpec changing(String name, UnaryOperator<SeriesSpec> change) {
    List<SeriesSpec> changed = new ArrayList<>(series);
    int index = indexOf(name);
    changed.set(index, change.apply(series.get(index)));
    return withSeries(changed);
  }

  private ModelSpec withSeries(List<SeriesSpec> changed) {
    return new ModelSpec(changed, copula, fixedCopula, presample, pooled);
  }
}
