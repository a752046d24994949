package dev.poarx.estimation.internal.process;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import dev.poarx.internal.registry.Families;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A specification with its families found and its terms expanded. All coefficients form one stacked
 * vector: each series' in turn, and then the copula's.
 */
public record Structure(
    ModelSpec spec,
    Map<String, List<String>> levels,
    List<Equation> equations,
    Copula copula,
    List<Parameter> copulaParameters) {

  /** Resolves a specification. */
  public static Structure of(ModelSpec spec, Map<String, List<String>> levels, Families families) {
    List<Equation> equations = new ArrayList<>();
    for (int series = 0; series < spec.series().size(); series++) {
      equations.add(
          Equation.of(
              spec, series, families.marginal(spec.series().get(series).marginal()), levels));
    }
    Copula copula = families.copula(spec.copula());
    List<Parameter> parameters = List.copyOf(copula.parameters(spec.seriesNames()));
    if (equations.size() == 1 && !parameters.isEmpty()) {
      throw new InvalidInputException(
          "The copula '"
              + copula.name()
              + "' joins two or more series, and the model has one. Add a formula, or leave out --copula.");
    }
    return new Structure(spec, levels, List.copyOf(equations), copula, parameters);
  }

  /** The number of series. */
  public int dimension() {
    return equations.size();
  }

  /** The equation of a series. */
  public Equation equation(int series) {
    return equations.get(series);
  }

  /** Where a series' coefficients start in the stacked vector; at the dimension, the copula's. */
  public int offset(int series) {
    int offset = 0;
    for (int earlier = 0; earlier < series; earlier++) {
      offset += equation(earlier).size();
    }
    return offset;
  }

  /** The length of the stacked vector. */
  public int size() {
    return offset(dimension()) + copulaParameters.size();
  }

  /** A series' part of a stacked vector; at the dimension, the copula's. */
  public double[] part(double[] stacked, int series) {
    return Arrays.copyOfRange(
        stacked, offset(series), series == dimension() ? size() : offset(series + 1));
  }

  /** The name and range of every stacked coefficient. */
  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>();
    equations.forEach(equation -> all.addAll(equation.parameters()));
    all.addAll(copulaParameters);
    return all;
  }

  /** The stacked coefficients' names, as in {@code entries:obs(1)} and {@code copula:rho}. */
  public List<String> qualifiedNames() {
    List<String> names = new ArrayList<>();
    for (Equation equation : equations) {
      equation
          .parameters()
          .forEach(parameter -> names.add(equation.name() + ":" + parameter.name()));
    }
    copulaParameters.forEach(parameter -> names.add("copula:" + parameter.name()));
    return names;
  }

  /** The number of first rows that serve only as history. */
  public int droppedRows() {
    return spec.presample() == Presample.DROP
        ? equations.stream().mapToInt(Equation::longestCountLag).max().orElse(0)
        : 0;
  }

  /** The longest lag at which any equation reads a series' counts. */
  public int memoryOf(int series) {
    int longest = 0;
    for (Equation equation : equations) {
      for (int term = 0; term < equation.countLags().length; term++) {
        if (equation.countSeries()[term] == series) {
          longest = Math.max(longest, equation.countLags()[term]);
        }
      }
    }
    return longest;
  }

  /** Whether a stacked vector meets every constraint. */
  public boolean allows(double[] stacked) {
    List<Parameter> parameters = parameters();
    for (int place = 0; place < stacked.length; place++) {
      if (!parameters.get(place).allows(stacked[place])) {
        return false;
      }
    }
    for (int series = 0; series < dimension(); series++) {
      if (!withinLimit(equation(series).persistence(part(stacked, series)))) {
        return false;
      }
    }
    double[] dependence = part(stacked, dimension());
    return Arrays.equals(dependence, copula.nearestValid(dimension(), dependence.clone()));
  }

  /** Whether a sum of lag coefficients is within the limit, but for rounding. */
  public static boolean withinLimit(double persistence) {
    return Math.abs(persistence) <= Equation.PERSISTENCE_LIMIT + 1e-12;
  }
}
