package dev.poarx.forecast.internal.scoring;

import dev.poarx.family.Cell;
import dev.poarx.forecast.internal.simulation.Seeds;
import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.ScoredRow;
import dev.poarx.table.Table;
import java.util.AbstractList;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.RandomAccess;

/** The scored rows of one series, each made when it is read. */
final class RowList extends AbstractList<ScoredRow> implements RandomAccess {
  private final Observations series;
  private final Table table;
  private final Lazy<double[]> uniforms;

  /** The rows of the table, with a seed for their uniform residuals. */
  RowList(Observations series, Table table, long seed) {
    this.series = series;
    this.table = table;
    uniforms = new Lazy<>(() -> Seeds.generator(seed).doubles(table.rows()).toArray());
  }

  @Override
  public ScoredRow get(int index) {
    return new Row(Objects.checkIndex(index, size()));
  }

  @Override
  public int size() {
    return table.rows();
  }

  private final class Row implements ScoredRow {
    private final int index;

    Row(int index) {
      this.index = index;
    }

    @Override
    public int index() {
      return index;
    }

    @Override
    public long row() {
      return (long) table.firstRow() + index;
    }

    @Override
    public Optional<String> time() {
      return table.time().map(time -> time.stamp(index));
    }

    @Override
    public OptionalLong count() {
      return series.isPresent(index) ? OptionalLong.of(series.count(index)) : OptionalLong.empty();
    }

    @Override
    public CountDistribution forecast() {
      return series.forecast(index);
    }

    @Override
    public double logProbability() {
      return series.logProbability(index);
    }

    @Override
    public double tailProbability() {
      return series.tailProbability(index);
    }

    @Override
    public double pearsonResidual() {
      return series.pearsonResidual(index);
    }

    @Override
    public double uniformResidual() {
      if (!series.isPresent(index)) {
        return Double.NaN;
      }
      Cell cell = series.forecast(index).cell(series.count(index));
      double share = uniforms.get()[index];
      return cell.below() < cell.above()
          ? cell.below() + share * cell.mass()
          : 1 - (cell.above() + (1 - share) * cell.mass());
    }
  }
}
