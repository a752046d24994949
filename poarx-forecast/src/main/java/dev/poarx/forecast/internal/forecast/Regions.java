package dev.poarx.forecast.internal.forecast;

import dev.poarx.error.InvalidInputException;
import dev.poarx.forecast.internal.distribution.Predictive;
import dev.poarx.forecast.internal.distribution.Probabilities;
import dev.poarx.forecast.internal.simulation.Path;
import dev.poarx.forecast.internal.simulation.Paths;
import dev.poarx.forecast.internal.simulation.Tally;
import dev.poarx.prediction.JointOutcome;
import dev.poarx.prediction.JointRegion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the smallest regions of some series. One set of paths ranks the boxes, and another decides
 * how many to take: on a single set, the boxes that were lucky would make a region look fuller than
 * it is.
 */
final class Regions {
  private static final int MOST_SERIES = 5;
  private static final int MOST_BOXES = 16_384;
  private static final int FEWEST_BOXES = 256;
  private static final int MOST_BOXES_OF_ALL_STEPS = 5_000_000;

  private final ForecastResult forecast;
  private final int[] series;
  private final double level;
  private final boolean exactFirst;
  private final Grid[] grids;

  Regions(ForecastResult forecast, int[] series, double level) {
    if (series.length > MOST_SERIES) {
      throw new InvalidInputException(
          "A joint region has at most "
              + MOST_SERIES
              + " series, not "
              + series.length
              + ". Name the ones that matter.");
    }
    this.forecast = forecast;
    this.series = series;
    this.level = Probabilities.check("A level", level);
    exactFirst = !forecast.outlook().paths().drawsCoefficients();
    int affordable = Math.min(forecast.paths() / 4, MOST_BOXES_OF_ALL_STEPS / forecast.horizon());
    int boxes = Math.max(FEWEST_BOXES, Math.min(MOST_BOXES, affordable));
    grids = new Grid[forecast.horizon()];
    Arrays.setAll(grids, step -> grid(step, step == 0 && exactFirst ? MOST_BOXES : boxes));
  }

  /** The region at each step. */
  List<JointRegion> find() {
    List<JointRegion> regions = new ArrayList<>();
    if (exactFirst) {
      double[] probabilities = grids[0].nextProbabilities(forecast.outlook());
      regions.add(region(0, probabilities, probabilities, level, 0));
    }
    if (regions.size() < grids.length) {
      double share = Shares.needed(level, forecast.paths());
      Paths paths = forecast.outlook().paths();
      int[][] ranking = paths.tally(0, Boxes::new).frequencies;
      int[][] judging = paths.tally(1, Boxes::new).frequencies;
      for (int step = regions.size(); step < grids.length; step++) {
        // Below 1, so it only orders boxes that were hit equally often.
        double[] ranks = grids[step].independentProbabilities(margins(step));
        double[] shares = new double[ranks.length];
        for (int box = 0; box < ranks.length; box++) {
          ranks[box] += ranking[step][box];
          shares[box] = (double) judging[step][box] / paths.count();
        }
        regions.add(region(step, ranks, shares, share, paths.count()));
      }
    }
    return List.copyOf(regions);
  }

  private Grid grid(int step, int boxes) {
    double wide = 1 - (1 - level) / (50 * series.length);
    return Grid.over(
        series, margins(step).stream().map(margin -> margin.interval(wide)).toList(), boxes);
  }

  private List<Predictive> margins(int step) {
    return Arrays.stream(series)
        .mapToObj(one -> forecast.results().get(one).distributions().get(step))
        .toList();
  }

  private JointRegion region(
      int step, double[] ranks, double[] probabilities, double needed, int paths) {
    int[] order = descending(IntStream.range(0, ranks.length).toArray(), ranks);
    BitSet members = new BitSet();
    double held = 0;
    for (int taken = 0; held < needed; taken++) {
      if (taken == order.length) {
        throw new InvalidInputException(
            forecast.paths()
                + " paths are too few for a joint region at the level "
                + level
                + ". Raise --paths.");
      }
      members.set(order[taken]);
      held += probabilities[order[taken]];
    }
    int[] boxes = descending(members.stream().toArray(), probabilities);
    List<JointOutcome> outcomes =
        grids[step].outcomes(
            boxes, Arrays.stream(boxes).mapToDouble(box -> probabilities[box]).toArray());
    List<String> names = Arrays.stream(series).mapToObj(forecast.outlook()::name).toList();
    // Shares that make up all the paths can sum to an ulp above 1.
    held = Math.min(1, held);
    double error =
        paths == 0
            ? grids[step].nextError(forecast.outlook(), members, probabilities)
            : Probabilities.error(held, paths);
    return new Region(names, outcomes, held, error, paths == 0 && error == 0, grids[step], members);
  }

  /** Sorts boxes by values that are at least 0, whose leading bits then order as they do. */
  private static int[] descending(int[] boxes, double[] values) {
    long low = MOST_BOXES - 1;
    return Arrays.stream(boxes)
        .mapToLong(box -> (-Double.doubleToLongBits(values[box]) & ~low) | box)
        .sorted()
        .mapToInt(key -> (int) (key & low))
        .toArray();
  }

  private record Region(
      List<String> series,
      List<JointOutcome> outcomes,
      double probability,
      double probabilityError,
      boolean isExact,
      Grid grid,
      BitSet members)
      implements JointRegion {

    @Override
    public boolean contains(long... counts) {
      if (counts.length != series.size()) {
        throw new InvalidInputException(
            "The region has "
                + series.size()
                + " series, but "
                + counts.length
                + " counts were given.");
      }
      int box = grid.box(counts);
      return box >= 0 && members.get(box);
    }
  }

  /** How often each box of each step was hit. */
  private final class Boxes implements Tally<Boxes> {
    private final int[][] frequencies =
        Arrays.stream(grids).map(grid -> new int[grid.size()]).toArray(int[][]::new);
    private final long[] counts = new long[series.length];

    @Override
    public void add(int number, Path path) {
      for (int step = 0; step < grids.length; step++) {
        for (int axis = 0; axis < counts.length; axis++) {
          counts[axis] = path.counts()[series[axis]][step];
        }
        int box = grids[step].box(counts);
        if (box >= 0) {
          frequencies[step][box]++;
        }
      }
    }

    @Override
    public void merge(Boxes other) {
      for (int step = 0; step < grids.length; step++) {
        for (int box = 0; box < frequencies[step].length; box++) {
          frequencies[step][box] += other.frequencies[step][box];
        }
      }
    }
  }
}
