package dev.poarx.forecast.internal.update;

import dev.poarx.error.InvalidInputException;
import dev.poarx.error.NumericalException;
import dev.poarx.estimation.internal.fit.Fingerprint;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.estimation.internal.process.Recursion;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.Model;
import dev.poarx.model.internal.FittedModel;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.util.Arrays;

/** Places a table's rows after those that a model has seen. */
public final class NewRows {
  private static final int LONGEST_GAP = 100_000;

  /** So many counts that are not zero do not match the model's last ones by chance. */
  private static final int CONVINCING_MATCHES = 8;

  private NewRows() {}

  /** Whether the table's rows can be matched to the model's by time. */
  public static boolean isTimed(Model model, Table table) {
    return model.time().isPresent() && table.time().isPresent() && table.rows() > 0;
  }

  /** The table on the model's grid of times, if both have one. */
  public static Table aligned(Model model, Table table) {
    return model.time().map(table::alignedTo).orElse(table);
  }

  /** The model after the table's rows. Its coefficients stay as they are. */
  public static FittedModel update(Model model, Table given, Families families) {
    if (given.rows() == 0) {
      throw new InvalidInputException("The table has no rows to update the model with.");
    }
    Table table = aligned(model, given);
    CountProcess process = CountProcess.of(model, families);
    refuseOverlap(process, table);
    process = bridged(process, table, families);
    return after(
        process,
        process.inputsAhead(table, table.rows()),
        CountProcess.counts(model.spec(), table));
  }

  /**
   * The process after missing rows for the times between its last row and an aligned table's first.
   */
  public static CountProcess bridged(CountProcess process, Table table, Families families) {
    FittedModel model = process.model();
    long gap = isTimed(model, table) ? model.origin().positionOf(table) - model.rows() : 0;
    if (gap <= 0) {
      return process;
    }
    TimeIndex time = model.time().orElseThrow();
    String where =
        "The model ends at "
            + time.stamp(model.rows() - 1)
            + " and the table starts at "
            + time.stamp(model.rows() + gap)
            + ", which leaves a gap of "
            + gap
            + " rows";
    if (gap > LONGEST_GAP) {
      throw new InvalidInputException(
          where + "; the limit is " + LONGEST_GAP + ". Check the dates, or fit the model again.");
    }
    Inputs inputs;
    try {
      inputs = process.inputsAhead(null, (int) gap);
    } catch (InvalidInputException lacking) {
      throw new InvalidInputException(
          where
              + ", and the model needs their covariates. Add those rows, with blank counts if they are unknown.",
          lacking);
    }
    double[][] missing = new double[process.structure().dimension()][(int) gap];
    Arrays.stream(missing).forEach(counts -> Arrays.fill(counts, Double.NaN));
    return CountProcess.of(after(process, inputs, missing), families);
  }

  /** The means of the counts, by series and row; it refuses one that has overflowed. */
  public static double[][] filter(
      Structure structure, Recursion recursion, Inputs inputs, double[][] counts) {
    double[][] means = recursion.filter(counts);
    for (int series = 0; series < means.length; series++) {
      for (int row = 0; row < inputs.rows(); row++) {
        if (!Double.isFinite(means[series][row])) {
          throw new NumericalException(
              "The mean of '"
                  + structure.equation(series).name()
                  + "' overflows at "
                  + inputs.locate(row)
                  + ": the model is explosive there, or a covariate is far out of range.");
        }
      }
    }
    return means;
  }

  private static FittedModel after(CountProcess process, Inputs inputs, double[][] counts) {
    Recursion recursion = process.recursion(inputs);
    filter(process.structure(), recursion, inputs, counts);
    return process.model().after(counts, recursion.history());
  }

  private static void refuseOverlap(CountProcess process, Table table) {
    FittedModel model = process.model();
    long seen = model.rows() - model.origin().positionOf(table);
    boolean timed = isTimed(model, table);
    if (seen <= 0
        || !(timed || repeatsHistory(model, table, seen) || repeatsFit(process, table, seen))) {
      return;
    }
    String next =
        timed
            ? model.time().orElseThrow().stamp(model.rows())
            : "row " + (table.firstRow() + seen + 1);
    throw new InvalidInputException(
        "The update overlaps the model's rows: it has already seen "
            + (seen >= table.rows() ? "all " + table.rows() : "the first " + seen)
            + " of the table's. Its next row is "
            + next
            + "; give the rows from there on, or choose them with --rows.");
  }

  /** Whether a table without times starts with exactly the fitted counts, not all of them zero. */
  private static boolean repeatsFit(CountProcess process, Table table, long seen) {
    FittedModel model = process.model();
    if (seen > table.rows() || seen < CONVINCING_MATCHES) {
      return false;
    }
    double[][] counts = CountProcess.counts(model.spec(), table.slice(0, (int) seen));
    return Fingerprint.of(process.structure(), counts) == model.training().fingerprint()
        && Arrays.stream(counts).flatMapToDouble(Arrays::stream).anyMatch(count -> count > 0);
  }

  /**
   * Whether a table without times is the fitted one again: its rows reach into the model's stored
   * past by their numbers, and have the same counts there.
   */
  private static boolean repeatsHistory(FittedModel model, Table table, long seen) {
    int compared = 0;
    int telling = 0;
    for (int series = 0; series < model.series().size(); series++) {
      SeriesSpec spec = model.spec().series().get(series);
      double[] stored = model.history().rates().get(series);
      int to = (int) Math.min(seen, table.rows());
      int from = (int) Math.min(to, Math.max(0, seen - stored.length));
      Table shared = table.slice(from, to);
      double[] counts = shared.column(spec.name()).counts();
      double[] exposures = spec.exposure().map(name -> shared.column(name).numbers()).orElse(null);
      for (int row = 0; row < counts.length; row++) {
        if (!Double.isNaN(counts[row])) {
          double rate = exposures == null ? counts[row] : counts[row] / exposures[row];
          if (rate != stored[(int) (stored.length - seen + from + row)]) {
            return false;
          }
          compared++;
          telling += rate > 0 ? 1 : 0;
        }
      }
    }
    // Row numbers that were chosen on purpose are evidence already.
    return table.firstRow() > 0 ? compared > 0 : telling >= CONVINCING_MATCHES;
  }
}
