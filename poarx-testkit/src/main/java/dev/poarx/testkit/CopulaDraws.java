package dev.poarx.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poarx.family.Cell;
import dev.poarx.family.Copula;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Checks a copula's sampler against its cdf and its tau, to five standard errors. */
final class CopulaDraws {
  private static final int DRAWS = 20_000;
  private static final int PARTNERS = 10;
  private static final double[] LEVELS = {0.03, 0.25, 0.5, 0.75, 0.97, 1};
  private static final int BOXES = 20;

  private final CopulaCase subject;
  private final long seed;
  private final double[][] draws;

  CopulaDraws(CopulaCase subject) {
    this.subject = subject;
    seed = subject.random.nextLong();
    draws = draw(DRAWS);
  }

  void check() {
    assertThat(draw(10))
        .as(subject.describe("the draws from one seed"))
        .isDeepEqualTo(Arrays.copyOf(draws, 10));
    assertThat(
            Arrays.stream(draws)
                .flatMapToDouble(Arrays::stream)
                .filter(u -> !(u > 0 && u < 1))
                .toArray())
        .as(subject.describe("the draws outside (0, 1)"))
        .isEmpty();
    for (int box = 0; box < BOXES; box++) {
      // The first boxes lie along the diagonal, where tail dependence shows.
      checkShare(box < LEVELS.length ? box : -1, false);
      checkShare(box < LEVELS.length ? box : -1, true);
    }
    for (int first = 0; first < subject.dimension; first++) {
      for (int second = first + 1; second < subject.dimension; second++) {
        checkTau(first, second);
      }
    }
  }

  private double[][] draw(int count) {
    UniformRandomProvider random = RandomSource.L64_X128_MIX.create(seed);
    Copula.Sampler sampler = subject.copula.sampler(subject.dimension, subject.parameters);
    double[][] points = new double[count][subject.dimension];
    for (double[] point : points) {
      sampler.sample(random, point);
    }
    return points;
  }

  /** Counts the draws in a box at the lower or the upper corner, of a given or a random size. */
  private void checkShare(int level, boolean upper) {
    Cell[] cells = new Cell[subject.dimension];
    for (int series = 0; series < cells.length; series++) {
      double mass = LEVELS[level >= 0 ? level : subject.random.nextInt(LEVELS.length)];
      cells[series] = upper ? Cell.of(1 - mass, mass, 0) : Cell.of(0, mass, 1 - mass);
    }
    CopulaCase.Value expected = subject.cornerSum(cells);
    double share =
        Arrays.stream(draws).filter(point -> holds(cells, point)).count() / (double) DRAWS;
    double variance = Math.abs(expected.value() * (1 - expected.value())) / DRAWS;
    subject.expect(
        "the share of draws in " + Arrays.toString(cells),
        new CopulaCase.Value(share, expected.slack() + 5 * Math.sqrt(variance) + 4.0 / DRAWS),
        expected.value());
  }

  private static boolean holds(Cell[] cells, double[] point) {
    for (int series = 0; series < cells.length; series++) {
      if (point[series] < cells[series].below() || point[series] > 1 - cells[series].above()) {
        return false;
      }
    }
    return true;
  }

  private void checkTau(int first, int second) {
    double sum = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      for (int lag = 1; lag <= PARTNERS; lag++) {
        double[] partner = draws[(draw + lag) % DRAWS];
        sum +=
            Math.signum(
                (draws[draw][first] - partner[first]) * (draws[draw][second] - partner[second]));
      }
    }
    double tau = subject.copula.kendallTau(subject.dimension, first, second, subject.parameters);
    // Concordance has a variance of 1 − τ², and a pair shares a draw with few other pairs.
    double error = Math.sqrt(Math.abs(1 - tau * tau) / DRAWS);
    subject.expect(
        "Kendall's tau of the draws of series " + first + " and " + second,
        new CopulaCase.Value(sum / DRAWS / PARTNERS, 5 * error + 1.0 / DRAWS),
        tau);
  }
}
