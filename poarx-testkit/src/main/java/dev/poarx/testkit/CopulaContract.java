package dev.poarx.testkit;

import dev.poarx.error.InvalidInputException;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * The tests that every {@link Copula} must pass. Extend this class and return the family from
 * {@link #copula}; the properties are seeded, so a failure repeats.
 */
public abstract class CopulaContract {
  private static final String SEED = "2018";
  private static final int TRIES = 5;

  /** For subclasses. */
  protected CopulaContract() {}

  /** The family under test. */
  protected abstract Copula copula();

  /** The numbers of series to try: two, and three unless the family refuses them. */
  protected List<Integer> dimensions() {
    try {
      CopulaCase.ranges(copula(), 3);
      return List.of(2, 3);
    } catch (InvalidInputException onlyPairs) {
      return List.of(2);
    }
  }

  /** The parameter values to try: the start, a point on each side of it, and independence. */
  protected List<double[]> parameterValues(int dimension) {
    List<Parameter> ranges = CopulaCase.ranges(copula(), dimension);
    List<double[]> values = new ArrayList<>();
    for (int side = -1; side <= 1; side++) {
      double[] point = new double[ranges.size()];
      for (int place = 0; place < point.length; place++) {
        Parameter range = ranges.get(place);
        double room = side < 0 ? range.start() - range.lower() : range.upper() - range.start();
        // Unequal shares show up a family that muddles the order of its parameters.
        point[place] = range.start() + side * Math.min(0.8 * room, 3) / (1 + place);
      }
      values.add(copula().nearestValid(dimension, point));
    }
    copula().independence(dimension).ifPresent(values::add);
    return values;
  }

  /** The cdf is zero wherever a coordinate is. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void isGrounded(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaAxioms(one).checkGrounded());
  }

  /** The cdf is u where every other coordinate is 1. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void hasUniformMargins(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaAxioms(one).checkMargins());
  }

  /** The cdf gives no box a negative probability. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void isIncreasing(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaAxioms(one).checkIncreasing());
  }

  /** The cdf lies within the Fréchet–Hoeffding bounds. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void keepsFrechetBounds(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaAxioms(one).checkFrechetBounds());
  }

  /** The values given for independence are allowed, and make the cdf a product. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void isIndependentWhereItSays(@ForAll long seed) {
    for (int dimension : dimensions()) {
      copula()
          .independence(dimension)
          .ifPresent(
              values ->
                  new CopulaAxioms(new CopulaCase(copula(), dimension, values, seed))
                      .checkIndependent());
    }
  }

  /** A rectangle, alone or in a batch, is the signed sum of the cdf over its corners. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void rectanglesMatchCdf(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaRectangles(one).checkAgainstCdf());
  }

  /** The joint probabilities of a table of counts sum to one, and to each margin. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void jointPmfSumsToItsMargins(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaRectangles(one).checkSums());
  }

  /** The scores, the Hessian and the nudged scores agree with finite differences. */
  @Property(seed = SEED, tries = TRIES, shrinking = ShrinkingMode.OFF)
  public void derivativesMatchDifferences(@ForAll long seed) {
    // A pairwise family is differentiated only two series at a time.
    cases(seed)
        .filter(one -> one.dimension == 2 || !one.copula.isPairwise(one.dimension))
        .forEach(one -> new CopulaDerivatives(one).check());
  }

  /** Draws repeat with their seed, lie inside the cube, and follow the cdf and Kendall's tau. */
  @Property(seed = SEED, tries = 1, shrinking = ShrinkingMode.OFF)
  public void samplerMatchesCdfAndTau(@ForAll long seed) {
    cases(seed).forEach(one -> new CopulaDraws(one).check());
  }

  private Stream<CopulaCase> cases(long seed) {
    return dimensions().stream()
        .flatMap(
            dimension ->
                parameterValues(dimension).stream()
                    .map(values -> new CopulaCase(copula(), dimension, values, seed)));
  }
}
