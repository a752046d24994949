package dev.poarx.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.CountMarginal;
import dev.poarx.family.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

/** The geometric distribution passes the contract, and fails it once broken in any one way. */
class CountMarginalContractTest extends CountMarginalContract {
  private static class Geometric implements CountMarginal {
    @Override
    public String name() {
      return "geometric";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public double logPmf(int count, double mean, double[] parameters) {
      return (count == 0 ? 0 : count * Math.log(mean / (1 + mean))) - Math.log1p(mean);
    }
  }

  @Override
  protected CountMarginal marginal() {
    return new Geometric();
  }

  private static void rejects(
      Consumer<CountMarginalContract> check, String message, CountMarginal broken) {
    CountMarginalContract contract =
        new CountMarginalContract() {
          @Override
          protected CountMarginal marginal() {
            return broken;
          }
        };
    assertThatThrownBy(() -> check.accept(contract))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void rejectsPmfThatDoesNotSumToOne() {
    rejects(
        CountMarginalContract::pmfSumsToOne,
        "the sum of the probabilities is 0.99999",
        new Geometric() {
          @Override
          public double logPmf(int count, double mean, double[] parameters) {
            return super.logPmf(count, mean, parameters) - 1e-6;
          }
        });
  }

  @Test
  void rejectsWrongMean() {
    rejects(
        CountMarginalContract::meanIsAsGiven,
        "the mean is",
        new Geometric() {
          @Override
          public double logPmf(int count, double mean, double[] parameters) {
            return super.logPmf(count, 1.0001 * mean, parameters);
          }
        });
  }

  @Test
  void rejectsNanAtZeroMean() {
    rejects(
        CountMarginalContract::zeroMeanGivesZero,
        "the probability of 0 is NaN",
        new Geometric() {
          @Override
          public double logPmf(int count, double mean, double[] parameters) {
            return count * Math.log(mean / (1 + mean)) - Math.log1p(mean);
          }
        });
  }

  @Test
  void rejectsWrongSampler() {
    rejects(
        CountMarginalContract::samplerMatchesPmf,
        "the share of draws",
        new Geometric() {
          @Override
          public int sample(UniformRandomProvider random, double mean, double[] parameters) {
            return super.sample(random, 1.15 * mean, parameters);
          }
        });
  }

  @Test
  void rejectsWrongQuantile() {
    rejects(
        CountMarginalContract::quantileInvertsCdf,
        "the quantile of",
        new Geometric() {
          @Override
          public int quantile(double probability, double mean, double[] parameters) {
            return (int) Math.ceil(Math.log1p(-probability) / Math.log(mean / (1 + mean)));
          }
        });
  }

  @Test
  void rejectsWrongVariance() {
    rejects(
        CountMarginalContract::varianceMatchesPmf,
        "the variance is",
        new Geometric() {
          @Override
          public double variance(double mean, double[] parameters) {
            return mean;
          }
        });
  }

  @Test
  void rejectsCellsThatLoseTheUpperTail() {
    rejects(
        CountMarginalContract::cellsMatchPmf,
        "the cell above",
        new Geometric() {
          @Override
          public void cells(double[] counts, double[] means, double[] parameters, Cells cells) {
            for (int row = 0; row < counts.length; row++) {
              Cell cell = cell((int) counts[row], means[row], parameters);
              cells.set(row, cell.below(), cell.mass(), 1 - cell.below() - cell.mass());
            }
          }
        });
  }

  @Test
  void rejectsWrongSecondDerivative() {
    rejects(
        CountMarginalContract::derivativesMatchPmf,
        "the second derivative",
        new Geometric() {
          @Override
          public double derivatives(
              double[] counts,
              double[] means,
              double[] parameters,
              double[][] first,
              double[][] second) {
            double sum = super.derivatives(counts, means, parameters, first, second);
            Arrays.setAll(second[0], row -> -counts[row] / means[row] / means[row]);
            return sum;
          }
        });
  }

  @Test
  void rejectsWrongInformation() {
    rejects(
        CountMarginalContract::informationMatchesScores,
        "the information of",
        new Geometric() {
          @Override
          public void information(double[] means, double[] parameters, double[][] information) {
            Arrays.setAll(information[0], row -> 1 / means[row]);
          }
        });
  }

  @Test
  void rejectsWrongCumulant() {
    rejects(
        CountMarginalContract::cumulantMatchesPmf,
        "E exp(s Y)",
        new Geometric() {
          @Override
          public Optional<Cumulant> cumulant(double[] parameters) {
            return Optional.of((real, imaginary, length) -> {});
          }
        });
  }

  @Test
  void rejectsValuesThatDependOnEarlierCalls() {
    AtomicLong calls = new AtomicLong();
    rejects(
        CountMarginalContract::callsAreIndependent,
        "asked again",
        new Geometric() {
          @Override
          public double logPmf(int count, double mean, double[] parameters) {
            return super.logPmf(count, mean, parameters) - 1e-15 * calls.incrementAndGet();
          }
        });
  }
}
