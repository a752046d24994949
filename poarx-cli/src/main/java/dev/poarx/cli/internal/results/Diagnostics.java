package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.prediction.Autocorrelation;
import dev.poarx.prediction.Calibration;
import dev.poarx.prediction.Coverage;
import dev.poarx.prediction.SeriesScore;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One series' checks of calibration, worked out before anything is printed. */
public record Diagnostics(
    String name,
    double[] pit,
    List<Coverage> coverage,
    List<Calibration> calibration,
    Autocorrelation autocorrelation) {
  private static final int LAGS_SHOWN = 5;
  private static final int BAR_PER_DENSITY = 20;
  private static final int LONGEST_BAR = 70;

  /** The intervals' levels, the histogram's bins, and the lags if the user chose them. */
  public record Settings(List<Double> levels, int bins, @Nullable Integer lags) {}

  static Diagnostics of(SeriesScore series, Settings settings) {
    Integer lags = settings.lags();
    return new Diagnostics(
        series.name(),
        series.pitHistogram(settings.bins()),
        settings.levels().stream().map(series::coverage).toList(),
        series.marginalCalibration(),
        lags == null ? series.autocorrelation() : series.autocorrelation(lags));
  }

  void text(Text text) {
    text.heading(name + ": the share of counts within their intervals").table(coverageSheet());
    Sheet bars =
        new Sheet(
            "pit",
            List.of("from", "to", "density", ""),
            rows -> {
              for (int bin = 0; bin < pit.length; bin++) {
                String bar =
                    "#".repeat((int) Math.min(LONGEST_BAR, Math.round(pit[bin] * BAR_PER_DENSITY)));
                rows.add(
                    figure(bin / (double) pit.length),
                    figure((bin + 1.0) / pit.length),
                    figure(pit[bin]),
                    bar);
              }
            });
    text.heading(name + ": PIT histogram (flat if calibrated, U-shaped if too narrow)").table(bars);
    autocorrelation
        .portmanteau()
        .ifPresent(
            test ->
                text.heading(name + ": autocorrelation of the residuals")
                    .line("  Ljung-Box " + Tests.sentence(test))
                    .line("  Largest: " + largestLags()));
  }

  void json(Json json) {
    json.field("coverage", coverageSheet())
        .field("pit", pit)
        .field("calibration", calibrationSheet())
        .object(
            "autocorrelation",
            () -> {
              json.field("values", autocorrelation.values())
                  .field("bound", autocorrelation.bound());
              Tests.json(json, "portmanteau", autocorrelation.portmanteau());
            });
  }

  Sheet coverageSheet() {
    return Sheet.of(
        "coverage",
        List.of("level", "expected", "observed"),
        coverage,
        (one, rows) -> rows.add(one.level(), one.expected(), one.observed()));
  }

  Sheet calibrationSheet() {
    return Sheet.of(
        "calibration",
        List.of("count", "predicted", "observed"),
        calibration,
        (one, rows) -> rows.add(one.count(), one.predicted(), one.observed()));
  }

  Sheet pitSheet() {
    return numbered("pit", "bin", "density", pit);
  }

  Sheet autocorrelationSheet() {
    return numbered("autocorrelation", "lag", "correlation", autocorrelation.values());
  }

  private String largestLags() {
    double[] values = autocorrelation.values();
    return IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -Math.abs(values[place])))
            .limit(LAGS_SHOWN)
            .map(place -> Numbers.fixed(values[place], 3) + " at lag " + (place + 1))
            .collect(Collectors.joining(", "))
        + "; noise stays within "
        + Numbers.fixed(autocorrelation.bound(), 3);
  }

  private static Numbers.Figure figure(double number) {
    return new Numbers.Figure(Numbers.fixed(number, 2));
  }

  private static Sheet numbered(
      String name, String numberColumn, String valueColumn, double[] values) {
    return new Sheet(
        name,
        List.of(numberColumn, valueColumn),
        rows ->
            IntStream.range(0, values.length).forEach(place -> rows.add(place + 1, values[place])));
  }
}
