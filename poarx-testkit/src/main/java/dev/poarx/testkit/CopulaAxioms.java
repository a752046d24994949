package dev.poarx.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poarx.family.Cell;
import dev.poarx.family.Cells;
import dev.poarx.family.Parameter;
import java.util.Arrays;
import java.util.List;

/** Checks that a cdf is a copula. */
record CopulaAxioms(CopulaCase subject) {
  private static final int BOXES = 6;

  void checkGrounded() {
    for (int series = 0; series < subject.dimension; series++) {
      double[] point = subject.point();
      point[series] = 0;
      subject.expect("the cdf at " + Arrays.toString(point), subject.cdf(point), 0);
    }
  }

  void checkMargins() {
    for (int series = 0; series < subject.dimension; series++) {
      for (double u : new double[] {subject.random.nextDouble(), 1}) {
        double[] point = new double[subject.dimension];
        Arrays.fill(point, 1);
        point[series] = u;
        subject.expect("the margin at " + Arrays.toString(point), subject.cdf(point), u);
      }
    }
  }

  void checkIncreasing() {
    Cells[] boxes = subject.rows(BOXES);
    for (int box = 0; box < BOXES; box++) {
      Cell[] cells = CopulaCase.row(boxes, box);
      CopulaCase.Value volume = subject.cornerSum(cells);
      assertThat(volume.value())
          .as(subject.describe("the volume of " + Arrays.toString(cells)))
          .isGreaterThanOrEqualTo(-volume.slack());
    }
  }

  void checkFrechetBounds() {
    for (int trial = 0; trial < BOXES; trial++) {
      double[] point = subject.point();
      CopulaCase.Value cdf = subject.cdf(point);
      double lower = Math.max(0, Arrays.stream(point).sum() - subject.dimension + 1);
      double upper = Arrays.stream(point).min().orElseThrow();
      assertThat(cdf.value())
          .as(subject.describe("the cdf at " + Arrays.toString(point)))
          .isBetween(lower - cdf.slack(), upper + cdf.slack());
    }
  }

  void checkIndependent() {
    List<Parameter> ranges = CopulaCase.ranges(subject.copula, subject.dimension);
    assertThat(subject.parameters)
        .as(subject.describe("the values of independence"))
        .hasSameSizeAs(ranges);
    for (int place = 0; place < ranges.size(); place++) {
      Parameter range = ranges.get(place);
      assertThat(subject.parameters[place])
          .as(subject.describe("independence within " + range))
          .isBetween(range.lower(), range.upper());
    }
    double[] point = subject.point();
    double product = Arrays.stream(point).reduce(1, (left, right) -> left * right);
    subject.expect("the independent cdf at " + Arrays.toString(point), subject.cdf(point), product);
  }
}
