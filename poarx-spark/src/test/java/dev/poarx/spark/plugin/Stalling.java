package dev.poarx.spark.plugin;

import dev.poarx.family.CountMarginal;
import dev.poarx.family.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.spark.TaskContext;

/**
 * A plug-in negative binomial of size 2, compiled against the plain API and the libraries that come
 * with it. Where the property "stall" names a file, the first executor to reach the third partition
 * writes its process id there and waits to be killed.
 */
public final class Stalling implements CountMarginal {
  private static final String SIGNAL = System.getProperty("stall");

  @Override
  public String name() {
    return "stalling";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public double logPmf(int count, double mean, double[] parameters) {
    double ways = LogGamma.value(count + 2.0) - LogGamma.value(count + 1.0);
    return ways
        + (count == 0 ? 0 : count * Math.log(mean / 2))
        - (count + 2) * Math.log1p(mean / 2);
  }

  /** Unlike the default, so that forecasts differ if shading stops this from overriding it. */
  @Override
  public int sample(UniformRandomProvider random, double mean, double[] parameters) {
    double scale = Math.log1p(2 / mean);
    return (int) (-Math.log1p(-random.nextDouble()) / scale)
        + (int) (-Math.log1p(-random.nextDouble()) / scale);
  }

  @Override
  public double derivatives(
      double[] counts, double[] means, double[] parameters, double[][] first, double[][] second) {
    if (SIGNAL != null && TaskContext.getPartitionId() >= 2 && !Files.exists(Path.of(SIGNAL))) {
      try {
        Files.writeString(Path.of(SIGNAL), ProcessHandle.current().pid() + "\n");
        TimeUnit.MINUTES.sleep(10);
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    return CountMarginal.super.derivatives(counts, means, parameters, first, second);
  }
}
