package dev.poarx.estimation.internal.fit;

import dev.poarx.error.InvalidInputException;
import dev.poarx.estimation.internal.design.Levels;
import dev.poarx.estimation.internal.design.Source;
import dev.poarx.estimation.internal.likelihood.Sample;
import dev.poarx.estimation.internal.process.CountProcess;
import dev.poarx.estimation.internal.process.Equation;
import dev.poarx.estimation.internal.process.Inputs;
import dev.poarx.estimation.internal.process.Structure;
import dev.poarx.estimation.internal.search.Plan;
import dev.poarx.internal.registry.Families;
import dev.poarx.model.internal.Origin;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Term;
import dev.poarx.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A specification laid over a table, ready to be fitted.
 *
 * @param scoredRows the number of rows on which some series adds to the likelihood
 */
public record Problem(
    Plan plan, Origin origin, Inputs inputs, List<Sample> samples, int scoredRows) {
  /** Reads the table, whose first row lies at a position, and refuses one that is too short. */
  public static Problem of(Table table, ModelSpec spec, long position, Families families) {
    if (table.rows() == 0) {
      throw new InvalidInputException("The table has no rows to fit.");
    }
    double[][] counts = CountProcess.counts(spec, table);
    Structure structure = Structure.of(spec, Levels.of(spec, table), families);
    checkColumns(spec, table);
    Plan plan = new Plan(structure);
    Origin origin = Origin.of(table, position);
    Inputs inputs =
        new Inputs(
            structure,
            new Source(table, position, origin.time(), structure.levels(), null),
            table.rows());
    List<Sample> samples = new ArrayList<>();
    for (int series = 0; series < counts.length; series++) {
      samples.add(new Sample(counts[series], inputs.exposures(series), structure.droppedRows()));
      checkLags(plan, series, table.rows());
    }
    Problem problem = new Problem(plan, origin, inputs, samples, countScored(samples));
    for (int series = 0; series < counts.length; series++) {
      problem.checkCounts(series);
    }
    return problem;
  }

  /** The equations and families. */
  public Structure structure() {
    return plan.structure();
  }

  /** The series that are fitted together: each alone, or all at once if they are pooled. */
  int groupSize() {
    return structure().spec().isPooled() ? samples.size() : 1;
  }

  long fingerprint() {
    return Fingerprint.of(
        structure(), samples.stream().map(Sample::counts).toArray(double[][]::new));
  }

  private static int countScored(List<Sample> samples) {
    int rows = samples.get(0).rows();
    if (samples.stream().anyMatch(Sample::isComplete)) {
      return rows;
    }
    return (int)
        IntStream.range(0, rows)
            .filter(row -> samples.stream().anyMatch(sample -> sample.isScored(row)))
            .count();
  }

  /** Goes by the table's names, since a formula may spell a column in another letter case. */
  private static void checkColumns(ModelSpec spec, Table table) {
    Map<String, String> seriesByColumn = new HashMap<>();
    for (String name : spec.seriesNames()) {
      String earlier = seriesByColumn.put(table.column(name).name(), name);
      if (earlier != null) {
        throw new InvalidInputException(
            "'" + earlier + "' and '" + name + "' are the same column. Give it one formula.");
      }
    }
    for (SeriesSpec series : spec.series()) {
      List<String> columns = new ArrayList<>();
      series.covariates().forEach(covariate -> columns.addAll(Term.of(covariate).columns()));
      series.exposure().ifPresent(columns::add);
      for (String column : columns) {
        String other = seriesByColumn.get(table.column(column).name());
        if (other != null) {
          throw new InvalidInputException(
              "'"
                  + column
                  + "' is a series of the model, so it cannot be a covariate of '"
                  + series.name()
                  + "' too. For its past counts, write "
                  + (other.equals(series.name()) ? "obs(1)" : "obs(" + other + ",1)")
                  + ".");
        }
      }
    }
  }

  private static void checkLags(Plan plan, int series, int rows) {
    Structure structure = plan.structure();
    Equation equation = structure.equation(series);
    for (int place = equation.firstCount(); place < equation.firstRegressor(); place++) {
      int lag = equation.lagAt(place);
      boolean drops = structure.droppedRows() > 0 && place < equation.firstMean();
      if (lag >= rows && (drops || !plan.isFixed(structure.offset(series) + place))) {
        throw new InvalidInputException(
            equation.parameters().get(place).name()
                + " of '"
                + equation.name()
                + "' looks "
                + lag
                + " rows back, but the table has only "
                + rows
                + " rows. Give more rows, or use a shorter lag.");
      }
    }
  }

  private void checkCounts(int series) {
    String name = structure().equation(series).name();
    if (samples.get(series).scoredCounts().length == 0) {
      throw new InvalidInputException(
          "'"
              + name
              + "' has no count to fit: all "
              + (inputs.rows() - structure().droppedRows())
              + " rows are missing. Give rows with counts, or leave the series out.");
    }
    int counts = 0;
    for (Sample sample : groupSize() > 1 ? samples : List.of(samples.get(series))) {
      counts += sample.scoredCounts().length;
    }
    int free = plan.freeCount(structure().offset(series), structure().offset(series + 1));
    if (counts <= free) {
      throw new InvalidInputException(
          "There are too few rows: '"
              + name
              + "' has "
              + counts
              + " counts to fit, and its "
              + free
              + " coefficients need at least "
              + (free + 1)
              + ". Give more rows, or use fewer terms.");
    }
  }
}
