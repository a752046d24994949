package dev.poarx.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Copula;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The contract rejects each kind of broken copula, and says what is wrong. */
class BrokenCopulaTest {
  @Test
  void rejectsNegativeProbabilities() {
    Copula tooStrong =
        new Morgenstern() {
          @Override
          public double cdf(double[] point, double[] parameters) {
            return super.cdf(point, new double[] {4 * parameters[0]});
          }
        };
    assertRejected(tooStrong, CopulaContract::isIncreasing, "the volume of");
    assertRejected(tooStrong, CopulaContract::keepsFrechetBounds, "the cdf at");
  }

  @Test
  void rejectsWrongMargins() {
    Copula lifted =
        new Morgenstern() {
          @Override
          public double cdf(double[] point, double[] parameters) {
            return 0.001 + 0.999 * super.cdf(point, parameters);
          }
        };
    assertRejected(lifted, CopulaContract::hasUniformMargins, "the margin at");
    assertRejected(lifted, CopulaContract::isGrounded, "the cdf at");
  }

  @Test
  void rejectsWrongSampler() {
    Copula weak =
        new Morgenstern() {
          @Override
          public Sampler sampler(int dimension, double[] parameters) {
            return super.sampler(dimension, new double[] {parameters[0] / 2});
          }
        };
    assertRejected(weak, CopulaContract::samplerMatchesCdfAndTau, "the share of draws");
  }

  @Test
  void rejectsWrongTau() {
    Copula spearman =
        new Morgenstern() {
          @Override
          public double kendallTau(int dimension, int first, int second, double[] parameters) {
            return parameters[0] / 3;
          }
        };
    assertRejected(spearman, CopulaContract::samplerMatchesCdfAndTau, "Kendall's tau");
  }

  @Test
  void rejectsWrongRectangle() {
    Copula floored =
        new Morgenstern() {
          @Override
          public double logRectangle(Cell[] cells, double[] parameters) {
            return Math.max(super.logRectangle(cells, parameters), Math.log(1e-4));
          }
        };
    assertRejected(floored, CopulaContract::jointPmfSumsToItsMargins, "the sum of the joint pmf");
    Copula other =
        new Morgenstern() {
          @Override
          public double logRectangle(Cell[] cells, double[] parameters) {
            return super.logRectangle(cells, new double[] {0.999 * parameters[0]});
          }
        };
    assertRejected(other, CopulaContract::rectanglesMatchCdf, "the rectangle");
  }

  @Test
  void rejectsWrongDerivatives() {
    Copula negated =
        new Morgenstern() {
          @Override
          public double derivatives(
              Cells[] cells, double[] parameters, double[][] scores, double[][] hessian) {
            double value = super.derivatives(cells, parameters, scores, hessian);
            hessian[0][0] *= -1;
            return value;
          }
        };
    assertRejected(negated, CopulaContract::derivativesMatchDifferences, "the Hessian");
  }

  @Test
  void rejectsWrongIndependence() {
    Copula shifted =
        new Morgenstern() {
          @Override
          public Optional<double[]> independence(int dimension) {
            return Optional.of(new double[] {1});
          }
        };
    assertRejected(shifted, CopulaContract::isIndependentWhereItSays, "the independent cdf");
  }

  private static void assertRejected(
      Copula broken, BiConsumer<CopulaContract, Long> property, String words) {
    CopulaContract contract =
        new CopulaContract() {
          @Override
          protected Copula copula() {
            return broken;
          }
        };
    assertThatThrownBy(
            () -> IntStream.range(0, 5).forEach(seed -> property.accept(contract, (long) seed)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(words);
  }
}
