package dev.poarx.forecast.internal.simulation;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.internal.concurrent.Workers;
import dev.poarx.prediction.ForecastOptions;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.SplittableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A set of paths that can be run through any number of times, and is never stored. Each block of
 * paths has its own generator, split off in order, so the thread that draws it does not matter.
 */
public final class Paths {
  /** The most paths. */
  public static final int MOST = 10_000_000;

  /** The most counts in one run. Their sum fits a {@code long}. */
  private static final long MOST_COUNTS = 4_000_000_000L;

  /** A block is worth handing to a thread from about this size. */
  private static final int COUNTS_PER_BLOCK = 8192;

  private static final int MOST_BLOCKS = 512;

  private final CountProcess process;
  private final Inputs inputs;
  private final int count;
  private final long seed;
  private final @Nullable CoefficientSampler coefficients;
  private final Workers workers;

  /** So many paths over the inputs' rows. */
  public Paths(
      CountProcess process, Inputs inputs, int count, ForecastOptions options, Workers workers) {
    if (count > MOST) {
      throw new InvalidInputException("--paths is " + count + ", and the limit is " + MOST + ".");
    }
    this.process = process;
    this.inputs = inputs;
    this.count = count;
    this.seed = options.seed();
    this.coefficients = options.hasParameterUncertainty() ? new CoefficientSampler(process) : null;
    this.workers = workers;
  }

  /** Refuses more counts than a limit, which is on what the purpose says. */
  public static void checkCounts(int paths, int horizon, int series, long limit, String purpose) {
    if ((double) paths * horizon * series > (double) limit) {
      throw new InvalidInputException(
          paths
              + " paths of "
              + horizon
              + " steps of "
              + series
              + " series pass the limit of "
              + limit
              + " counts "
              + purpose
              + ". Lower --paths or --horizon.");
    }
  }

  /** The number of paths. */
  public int count() {
    return count;
  }

  /** Whether each path has its own coefficients. */
  public boolean drawsCoefficients() {
    return coefficients != null;
  }

  /**
   * Runs through the paths with one tally for each thread, and merges the tallies.
   *
   * @param set which of several independent sets of paths to draw, from 0
   */
  public <T extends Tally<T>> T tally(int set, Supplier<T> tallies) {
    int dimension = process.structure().dimension();
    checkCounts(count, inputs.rows(), dimension, MOST_COUNTS, "in one simulation");
    SplittableUniformRandomProvider root = Seeds.generator(seed);
    for (int earlier = 0; earlier < set; earlier++) {
      root = root.split();
    }
    long counts = (long) count * inputs.rows() * dimension;
    int blocks = (int) Math.min(Math.min(MOST_BLOCKS, count), 1 + counts / COUNTS_PER_BLOCK);
    List<SplittableUniformRandomProvider> generators =
        Stream.generate(root::split).limit(blocks).toList();
    Queue<Lane<T>> idle = new ConcurrentLinkedQueue<>();
    Supplier<Lane<T>> lanes =
        () ->
            new Lane<>(
                new PathSampler(process, inputs), Path.of(dimension, inputs.rows()), tallies.get());
    workers.forEach(
        blocks,
        block -> {
          Lane<T> lane = Objects.requireNonNullElseGet(idle.poll(), lanes);
          // Split again: neighbours in the list share cache lines, which threads would fight for.
          draw(lane, generators.get(block).split(), first(block, blocks), first(block + 1, blocks));
          idle.add(lane);
        });
    T merged = idle.remove().tally();
    idle.forEach(lane -> merged.merge(lane.tally()));
    return merged;
  }

  private int first(int block, int blocks) {
    return (int) ((long) count * block / blocks);
  }

  private <T extends Tally<T>> void draw(
      Lane<T> lane, UniformRandomProvider random, int from, int to) {
    for (int number = from; number < to; number++) {
      PathSampler sampler =
          coefficients == null
              ? lane.sampler()
              : new PathSampler(coefficients.draw(random), inputs);
      sampler.draw(random, lane.path());
      lane.tally().add(number, lane.path());
    }
  }

  /** What one thread at a time works with. */
  private record Lane<T>(PathSampler sampler, Path path, T tally) {}
}
