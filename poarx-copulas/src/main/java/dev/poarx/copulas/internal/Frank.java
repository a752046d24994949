package dev.poarx.copulas.internal;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Copula;
import dev.poarx.family.Parameter;
import dev.poarx.family.internal.copula.Uniforms;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Frank's copula, with the generator φ(u) = −log((1 − exp(−ρu)) / (1 − exp(−ρ))). It has no tail
 * dependence. ρ = 0 is independence, and ρ may be negative for two series.
 */
public final class Frank implements Copula {
  private static final double[] TAU_SERIES = {
    1.0 / 9, -1.0 / 900, 1.0 / 52920, -1.0 / 2721600, 1.0 / 131725440
  };

  @Override
  public String name() {
    return "frank";
  }

  @Override
  public List<Parameter> parameters(List<String> series) {
    return List.of(range(series.size()));
  }

  private static Parameter range(int dimension) {
    return Parameter.of("rho", dimension > 2 ? 0 : -1e4, 1e4, 1);
  }

  @Override
  public double cdf(double[] point, double[] parameters) {
    double rho = parameters[0];
    if (rho < 0) {
      Cell[] cells = {Cell.of(0, point[0], 1 - point[0]), Cell.of(0, point[1], 1 - point[1])};
      return Math.exp(logRectangle(cells, parameters));
    }
    double product = 1;
    double logSum = Double.NEGATIVE_INFINITY;
    for (double u : point) {
      product *= u;
      double logRatio = Logs.ofRise(Math.log(rho * (1 - u))) - Logs.ofRise(Math.log(rho * u));
      logSum = Logs.sum(logSum, Logs.ofLog1p(logRatio - rho * u));
    }
    return rho == 0 ? product : inverse(logSum, rho);
  }

  private static double inverse(double logT, double rho) {
    return Math.exp(Logs.ofMinusLogRise(Logs.sum(logT, Logs.ofMinusLogRise(Math.log(rho))))) / rho;
  }

  @Override
  public double logRectangle(Cell[] cells, double[] parameters) {
    double rho = parameters[0];
    if (rho == 0) {
      return Rectangles.logIndependent(cells);
    }
    return cells.length == 2
        ? Rectangles.log(cells, pair -> FrankPair.log(pair[0], pair[1], rho))
        : Copula.super.logRectangle(cells, parameters);
  }

  @Override
  public double derivatives(
      Cells[] cells, double[] parameters, double[][] scores, double[][] hessian) {
    if (cells.length != 2) {
      return Copula.super.derivatives(cells, parameters, scores, hessian);
    }
    return new PairRows(this, new FrankPair(parameters[0]), cells, parameters[0])
        .derivatives(range(2), scores[0], hessian);
  }

  @Override
  public Sampler sampler(int dimension, double[] parameters) {
    double rho = parameters[0];
    if (rho == 0) {
      return new Independence().sampler(dimension, parameters);
    }
    if (dimension == 2) {
      return pairSampler(Math.abs(rho), rho < 0);
    }
    return (random, point) -> {
      double logFrailty = logFrailty(random, rho);
      for (int series = 0; series < dimension; series++) {
        double logT = Math.log(-Math.log(Uniforms.draw(random))) - logFrailty;
        point[series] = Uniforms.inside(inverse(logT, rho));
      }
    };
  }

  private static double logFrailty(UniformRandomProvider random, double rho) {
    double logWait =
        Math.log(-Math.log(Uniforms.draw(random)))
            - Logs.ofMinusLogRise(Math.log(rho * Uniforms.draw(random)));
    return logWait > -Logs.NEGLIGIBLE ? logWait : Math.log(Math.floor(Math.exp(logWait)) + 1);
  }

  /** Inverts the distribution of the second series given the first. */
  private static Sampler pairSampler(double rho, boolean mirrored) {
    double floor = Math.exp(-rho);
    double height = -Logs.expm1(-rho);
    return (random, point) -> {
      double u = Uniforms.draw(random);
      double w = Uniforms.draw(random);
      double x = Math.exp(-rho * u);
      double v =
          rho <= FrankPair.LARGEST_RHO
              ? Logs.log1p(w * height / ((1 - w) * x + w * floor)) / rho
              : u + Math.log((w + (1 - w) * x) / (1 - w + w * Math.exp(-rho * (1 - u)))) / rho;
      point[0] = mirrored ? 1 - u : u;
      point[1] = Uniforms.inside(v);
    };
  }

  /** 1 − 4 (1 − D(ρ)) / ρ, where D is Debye's function. */
  @Override
  public double kendallTau(int dimension, int first, int second, double[] parameters) {
    double rho = Math.abs(parameters[0]);
    if (rho < 0.3) {
      // The closed form cancels here.
      double sum = 0;
      for (int order = TAU_SERIES.length - 1; order >= 0; order--) {
        sum = sum * rho * rho + TAU_SERIES[order];
      }
      return sum * parameters[0];
    }
    double integral = Math.PI * Math.PI / 6;
    for (int k = 1; k * rho < 45; k++) {
      integral -= Math.exp(-k * rho) * (rho + 1.0 / k) / k;
    }
    return Math.copySign(1 - 4 * (1 - integral / rho) / rho, parameters[0]);
  }

  @Override
  public Optional<double[]> independence(int dimension) {
    return Optional.of(new double[] {0});
  }
}
