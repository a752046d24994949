package dev.poarx.forecast.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.fit.FitResult;
import dev.poarx.forecast.internal.Models;
import dev.poarx.model.Model;
import dev.poarx.prediction.Autocorrelation;
import dev.poarx.prediction.Coverage;
import dev.poarx.prediction.MeanScores;
import dev.poarx.prediction.Score;
import dev.poarx.prediction.ScoreOptions;
import dev.poarx.prediction.ScoredRow;
import dev.poarx.prediction.SeriesScore;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.spec.StandardErrors;
import dev.poarx.table.Table;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScorerTest {
  private static final ScoreOptions ALL = ScoreOptions.defaults();
  private static final ModelSpec SPEC =
      Models.single("y ~ obs(1)", "intercept=2 obs(1)=0.5").withPresample(Presample.ZERO);
  private static final Table SAMPLE = Models.sample(Models.pair(), 4000, 11);

  @Test
  void theLossesAreTheirDefinitionsAndAMissingCountGivesWayToItsMean() {
    Table table = Models.counts(4, Double.NaN, 0, 19);
    Score score = Models.score(Models.model(SPEC, table), table, ALL);
    double[] expected = new double[6];
    for (double[] row : new double[][] {{4, 2}, {0, 4}, {19, 2}}) {
      double mass = Math.exp(-row[1]);
      double cumulative = 0;
      double norm = 0;
      double observed = 0;
      for (int count = 0; count < 80; count++) {
        cumulative += mass;
        norm += mass * mass;
        observed += count == row[0] ? mass : 0;
        expected[3] += Math.pow(cumulative - (row[0] <= count ? 1 : 0), 2) / 3;
        mass *= row[1] / (count + 1);
      }
      expected[0] -= Math.log(observed) / 3;
      expected[1] += (norm - 2 * observed) / 3;
      expected[2] -= observed / Math.sqrt(norm) / 3;
      expected[4] += (Math.pow(row[0] - row[1], 2) / row[1] + Math.log(row[1])) / 3;
      expected[5] += Math.pow(row[0] - row[1], 2) / 3;
    }
    MeanScores losses = score.meanScores().get(0);
    assertThat(
            new double[] {
              losses.logarithmic(),
              losses.quadratic(),
              losses.spherical(),
              losses.rankedProbability(),
              losses.dawidSebastiani(),
              losses.squaredError()
            })
        .containsExactly(expected, within(1e-9));
    assertThat(score.rows()).isEqualTo(3);
    assertThat(score.logScore()).isCloseTo(-3 * expected[0], within(1e-10));
    assertThat(score.series("y").each().get(1).count()).isEmpty();
  }

  @Test
  void theScoreOfTheFittedRowsIsTheLikelihood() {
    double[] gappy = SAMPLE.column("b").counts();
    Arrays.fill(gappy, 100, 130, Double.NaN);
    Table table = SAMPLE.withColumn("b", gappy);
    for (Presample rule : Presample.values()) {
      FitResult fit = Models.fit(Models.PAIR.withPresample(rule), table, StandardErrors.NONE);
      Score score = Models.score(fit.model(), table, ALL);
      assertThat(score.logScore()).isCloseTo(fit.logLikelihood(), within(1e-7));
      assertThat(score.rows()).isEqualTo(fit.scoredRows());
    }
  }

  @Test
  void continuingEqualsScoringARangeOfTheWhole() {
    Table plain = Models.counts(3, 1, 4, 9, 5, 9, 2, 6);
    Table timed = Models.daily(plain, "2024-01-01");
    Model model = Models.model(SPEC, timed.slice(0, 4));
    double expected = Models.score(model, timed, ALL.withRows(4, 8)).logScore();
    ScoreOptions continuing = ALL.withContinuation(true);
    Table tail = Models.counts(5, 9, 2, 6);
    assertThat(
            List.of(
                Models.score(model, timed.slice(4, 8), ALL),
                Models.score(model, timed, continuing),
                Models.score(model, tail, continuing),
                Models.score(model, plain, continuing.withRows(4, 8))))
        .allSatisfy(score -> assertThat(score.logScore()).isEqualTo(expected))
        .allMatch(Score::continued);
    assertThat(Models.score(model, tail, ALL).logScore()).isNotEqualTo(expected);
    assertThat(
            Models.score(model, timed.slice(6, 8), continuing)
                .series("y")
                .each()
                .get(0)
                .forecast()
                .mean())
        .isEqualTo(2 + 0.5 * (2 + 0.5 * (2 + 0.5 * 9)));
    assertThatThrownBy(() -> Models.score(model, timed, continuing.withRows(2, 8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("already seen");
  }

  @Test
  void theTrueModelIsCalibrated() {
    SeriesScore score = Models.score(Models.pair(), SAMPLE, ALL.withContinuation(true)).series("a");
    assertThat(Arrays.stream(score.pitHistogram(10)).boxed().toList())
        .allSatisfy(density -> assertThat(density).isBetween(0.87, 1.13));
    assertThat(score.marginalCalibration())
        .isNotEmpty()
        .allSatisfy(
            point -> assertThat(point.predicted()).isCloseTo(point.observed(), within(0.025)));
    Coverage coverage = score.coverage(0.8);
    assertThat(coverage.expected())
        .isBetween(0.8, 0.9)
        .isCloseTo(coverage.observed(), within(0.02));
    assertThat(score.autocorrelation().portmanteau().orElseThrow().pValue()).isGreaterThan(0.001);
    assertThat(score.surprises(0.05)).isEmpty();
    assertThat(score.each().stream().filter(row -> row.uniformResidual() < 0.3).count() / 4000.0)
        .isCloseTo(0.3, within(0.025));
  }

  @Test
  void aModelWithoutLagsIsFoundOut() {
    SeriesScore score =
        Models.score(Models.model(ModelSpec.of("a ~ 1"), SAMPLE), SAMPLE, ALL).series("a");
    assertThat(score.pitHistogram(10)[0]).isGreaterThan(1.2);
    assertThat(score.autocorrelation(5).portmanteau().orElseThrow().pValue()).isLessThan(1e-12);
  }

  @Test
  void ljungBoxMatchesAHandCalculation() {
    Autocorrelation found = Correlogram.of(new double[] {1, 3, 2, 6}, 2);
    assertThat(found.values()).containsExactly(new double[] {-3 / 14.0, 2 / 14.0}, within(1e-15));
    double statistic = 4 * 6 * (9 / 196.0 / 3 + 4 / 196.0 / 2);
    assertThat(found.portmanteau().orElseThrow().pValue())
        .isCloseTo(Math.exp(-statistic / 2), within(1e-14));
    assertThat(Correlogram.of(new double[] {0.1, 0.1, 0.1}, 2).portmanteau()).isEmpty();
  }

  @Test
  void plantedEventsAreFlaggedInBothTails() {
    Model model = Models.model(Models.single("y ~ 1", "intercept=30"), Models.counts(30));
    double[] counts = Models.sample(model, 1000, 2).column("y").counts();
    counts[200] = 0;
    counts[700] = 300;
    List<ScoredRow> flagged =
        Models.score(
                model, Models.daily(Models.counts(counts), "2024-01-01"), ALL.withRows(100, 1000))
            .series("y")
            .surprises(0.01);
    assertThat(flagged).extracting(ScoredRow::row).containsExactly(200L, 700L);
    assertThat(flagged.get(0).tailProbability())
        .isCloseTo(2 * Math.exp(-30), withinPercentage(1e-9));
    assertThat(flagged.get(0).time()).contains("2024-07-19");
  }

  @Test
  void anImpossibleCountIsMinusInfinityWithAWarning() {
    Model model = Models.model(Models.single("y ~ 0 + obs(1)", "obs(1)=0.5"), Models.counts(2, 1));
    Score score = Models.score(model, Models.counts(1, 0, 0, 3), ALL);
    assertThat(score.logScore()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(score.warnings()).singleElement().asString().contains("row 4");
    assertThat(score.meanScores().get(0).rankedProbability()).isFinite();
  }
}
