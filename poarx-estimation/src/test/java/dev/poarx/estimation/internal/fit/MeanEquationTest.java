package dev.poarx.estimation.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.estimation.internal.likelihood.MarginLikelihood;
import dev.poarx.estimation.internal.optimise.Derivatives;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Recursion;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.spec.Link;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.table.Table;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.simple.RandomSource;

/** The means and their derivatives, under every link, pre-sample rule and marginal. */
class MeanEquationTest {
  private static final List<String> FORMULAS =
      List.of(
          "y ~ obs(1,3) + mean(1) + x",
          "y ~ obs(2,300) + obs(z,1) + mean(1,7) + x + exposure(e)",
          "y ~ 0 + obs(1) + mean(2,270) + e");

  private record Case(Map<String, double[]> columns, Problem problem, double[] stacked) {
    static Case of(Link link, Presample rule, int shape, int family, boolean gaps) {
      Map<String, double[]> columns = Fixtures.related(600, shape);
      if (gaps) {
        Fixtures.punchGaps(columns);
      }
      ModelSpec spec =
          ModelSpec.of(FORMULAS.get(shape), "z ~ obs(1) + obs(y,2)")
              .withLink("y", link)
              .withPresample(rule)
              .withMarginal("y", Fixtures.FAMILIES.marginals().get(family).name())
              .withCopula("independence");
      Problem problem = Problem.of(Fixtures.table(columns), spec, 0, Fixtures.FAMILIES);
      double[] stacked =
          RandomSource.L64_X128_MIX
              .create(7L + family)
              .doubles(problem.structure().size(), 0.05, 0.22)
              .toArray();
      return new Case(columns, problem, stacked);
    }
  }

  @Property(seed = "1", tries = 120)
  void meansFollowTheDefinition(
      @ForAll Link link,
      @ForAll Presample rule,
      @ForAll @IntRange(max = 2) int shape,
      @ForAll boolean gaps) {
    Case given = Case.of(link, rule, shape, 0, gaps);
    Structure structure = given.problem.structure();
    Map<String, double[]> expected =
        new Definition(structure.spec(), given.columns, Fixtures.named(structure, given.stacked))
            .means();

    FitResult fit = Fixtures.fit(given.columns, Fixtures.fixedAt(structure, given.stacked));
    CountProcess process = CountProcess.of(fit.model(), Fixtures.FAMILIES);
    Table table = Fixtures.table(given.columns);
    Recursion recursion = process.recursion(process.inputsFromStart(table));
    double[][] filtered = recursion.filter(CountProcess.counts(structure.spec(), table));

    for (int series = 0; series < 2; series++) {
      double[] means = expected.get(structure.equation(series).name());
      assertThat(fit.series().get(series).fittedMeans()).containsExactly(means, within(1e-11));
      assertThat(filtered[series]).containsExactly(means, within(1e-11));
      assertThat(fit.model().history().rates().get(series))
          .containsExactly(recursion.history().rates().get(series), within(1e-11));
      assertThat(fit.model().history().states().get(series))
          .containsExactly(recursion.history().states().get(series), within(1e-11));
    }
  }

  @Property(seed = "2", tries = 216)
  void derivativesMatchFiniteDifferences(
      @ForAll Link link,
      @ForAll Presample rule,
      @ForAll @IntRange(max = 2) int shape,
      @ForAll @IntRange(max = 2) int family,
      @ForAll boolean gaps) {
    Case given = Case.of(link, rule, shape, family, gaps);
    MarginLikelihood margin = new Margins(given.problem).all().get(0);
    double[] point = given.problem.structure().part(given.stacked, 0);
    margin.moveTo(point);
    Derivatives exact = margin.exact();
    assertThat(margin.approximate().gradient()).containsExactly(exact.gradient(), within(1e-8));

    double step = 1e-6;
    for (int place = 0; place < point.length; place++) {
      double[] moved = point.clone();
      moved[place] += step;
      double above = margin.moveTo(moved);
      double[] slopesAbove = margin.exact().gradient();
      moved[place] -= 2 * step;
      double below = margin.moveTo(moved);
      double[] slopesBelow = margin.exact().gradient();
      assertClose(exact.gradient()[place], (above - below) / (2 * step));
      for (int other = 0; other < point.length; other++) {
        assertClose(
            exact.curvature()[place][other],
            (slopesBelow[other] - slopesAbove[other]) / (2 * step));
      }
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
  }
}
