package dev.poarx.forecast.internal.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.poarx.error.InvalidInputException;
import dev.poarx.forecast.internal.Models;
import dev.poarx.model.Model;
import dev.poarx.prediction.CountDistribution;
import dev.poarx.prediction.ForecastOptions;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.Presample;
import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.time.LocalDate;
import java.time.Period;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NewRowsTest {
  private static final ModelSpec SPEC =
      Models.single(
              "y ~ obs(1,3) + mean(2) + trend()",
              "intercept=1 obs(1)=0.3 obs(3)=0.2 mean(2)=0.25 trend()=0.1")
          .withPresample(Presample.ZERO);
  private static final double[] COUNTS = {3, 1, 4, 1, 5, 9, Double.NaN, 6, 5, 3, Double.NaN, 8};

  @Property(seed = "1")
  void updatingEqualsFilteringTheWhole(
      @ForAll @IntRange(min = 4, max = 11) int split, @ForAll boolean singly) {
    Table table = Models.counts(COUNTS);
    Model model = Models.model(SPEC, table.slice(0, split));
    for (int row = split; row < COUNTS.length; row += singly ? 1 : COUNTS.length) {
      model = Models.update(model, table.slice(row, singly ? row + 1 : COUNTS.length));
    }
    assertThat(model.rows()).isEqualTo(COUNTS.length);
    assertThat(means(model)).containsExactly(means(Models.model(SPEC, table)), within(1e-12));
  }

  @Test
  void aGapBecomesMissingRows() {
    Table table = Models.daily(Models.counts(COUNTS), "2024-01-01");
    Model updated = Models.update(Models.model(SPEC, table.slice(0, 6)), table.slice(7, 12));
    assertThat(means(updated)).containsExactly(means(Models.model(SPEC, table)), within(1e-12));
    assertThatThrownBy(
            () -> Models.update(updated, Models.daily(Models.counts(1, 2), "3024-01-01")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("gap", "limit");
  }

  @Test
  void aGapWhoseCovariatesAreNeededIsRefused() {
    Table table =
        Models.daily(
            Models.counts(1, 2, 3, 4, 5).withColumn("x", new double[] {1, 1, 2, 2, 3}),
            "2024-01-01");
    Model model = Models.model(Models.single("y ~ x", "intercept=1 x=1"), table.slice(0, 2));
    assertThatThrownBy(() -> Models.update(model, table.slice(3, 5)))
        .hasMessageContainingAll("gap of 1", "covariates");
  }

  @Test
  void anOverlapIsRefusedByTimeOrByRowNumber() {
    Table timed = Models.daily(Models.counts(COUNTS), "2024-01-01");
    assertThatThrownBy(
            () -> Models.update(Models.model(SPEC, timed.slice(0, 6)), timed.slice(5, 12)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("overlaps", "2024-01-07");
    Table plain = Models.counts(COUNTS);
    Model model = Models.model(SPEC, plain.slice(0, 6));
    assertThatThrownBy(() -> Models.update(model, plain.slice(5, 12)))
        .hasMessageContainingAll("overlaps", "row 7");
    assertThat(Models.update(model, Models.counts(2, 2, 2, 2, 2, 2, 2).slice(1, 7)).rows())
        .isEqualTo(12);
  }

  @Test
  void theFittedTableItselfIsRefusedWithoutTimes() {
    Table table = Models.counts(3, 1, 4, 1, 5, 9, 2, 6);
    Model model = Models.model(Models.single("y ~ obs(1)", "intercept=1 obs(1)=0.5"), table);
    assertThatThrownBy(() -> Models.update(model, table))
        .hasMessageContainingAll("overlaps", "all 8");
    assertThat(Models.update(model, Models.counts(3, 1, 4, 1, 5, 8, 2, 6)).rows()).isEqualTo(16);
  }

  @Test
  void aFridayAndAMondayFollowBusinessDays() {
    Model model =
        Models.model(
            SPEC,
            Table.builder()
                .column("y", new int[] {1, 2, 3, 4})
                .time(TimeIndex.businessDays(LocalDate.parse("2024-01-01")))
                .build());
    Table two =
        Table.builder()
            .column("y", new int[] {5, 6})
            .time(TimeIndex.of(LocalDate.parse("2024-01-05"), Period.ofDays(3)))
            .build();
    assertThat(
            Models.forecast(Models.update(model, two), ForecastOptions.of(1))
                .time()
                .orElseThrow()
                .stamp(0))
        .isEqualTo("2024-01-09");
  }

  private static double[] means(Model model) {
    return Models.forecast(model, ForecastOptions.of(4)).series("y").steps().stream()
        .mapToDouble(CountDistribution::mean)
        .toArray();
  }
}
