package dev.poarx.examples;

import dev.poarx.Poarx;
import dev.poarx.io.ModelFiles;
import dev.poarx.model.Model;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.table.Table;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Serves forecasts to any number of threads while new counts come in. Models need no lock. */
public final class ForecastService {
  // The service's own threads fill the cores, so each call keeps to its caller's.
  private final Poarx poarx = Poarx.builder().threads(1).build();
  private final AtomicReference<Model> current;

  /** Starts from a model that {@link ModelFiles} saved. */
  public ForecastService(Path file) {
    current = new AtomicReference<>(ModelFiles.load(file));
  }

  /** Takes in the next row's count. */
  public void observe(String series, int count) {
    Table row = Table.builder().column(series, new int[] {count}).build();
    current.updateAndGet(model -> poarx.update(model, row));
  }

  /** The stock that meets the demand of so many steps 95 times in 100. */
  public long stockFor(String series, int steps) {
    ForecastOptions options = ForecastOptions.of(steps).withTotal(true);
    return poarx.forecast(model(), options).series(series).total().orElseThrow().quantile(0.95);
  }

  /** The model as it is now, to save for the next start. */
  public Model model() {
    return Objects.requireNonNull(current.get());
  }
}
