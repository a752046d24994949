package dev.poarx.cli.internal.report;

import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.CountInterval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The means and intervals on a timeline. */
final class Fan {
  private Fan() {}

  /** Adds the distributions of the timeline's last points. */
  static Chart add(Chart timeline, List<CountDistribution> points, List<Double> levels) {
    List<Chart> bands = new ArrayList<>();
    for (double level : widestFirst(levels)) {
      List<CountInterval> intervals = points.stream().map(one -> one.interval(level)).toList();
      bands.add(
          new Chart()
              .with("level", Words.level(level))
              .with("lower", intervals.stream().map(CountInterval::lower).toList())
              .with("upper", intervals.stream().map(CountInterval::upper).toList()));
    }
    return timeline
        .with("means", points.stream().map(CountDistribution::mean).toList())
        .with("bands", bands);
  }

  /** The legend, with a name for the line of means. */
  static List<Group.Key> keys(String mean, List<Double> levels) {
    List<Group.Key> keys = new ArrayList<>();
    for (double level : widestFirst(levels)) {
      keys.add(
          0, new Group.Key("shade" + Math.min(2, keys.size()), Words.level(level) + " interval"));
    }
    keys.addAll(0, List.of(new Group.Key("observed", "Observed"), new Group.Key("model", mean)));
    return keys;
  }

  private static List<Double> widestFirst(List<Double> levels) {
    return levels.stream().sorted(Comparator.reverseOrder()).toList();
  }
}
