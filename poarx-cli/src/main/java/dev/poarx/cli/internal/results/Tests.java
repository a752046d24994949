package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Fields;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.model.HypothesisTest;
import java.util.Optional;

/** The forms of a hypothesis test. */
final class Tests {
  private Tests() {}

  static String sentence(HypothesisTest test) {
    return "statistic "
        + Numbers.fixed(test.statistic(), 2)
        + ", p-value "
        + Numbers.pValue(test.pValue()).text()
        + " ("
        + test.nullDistribution()
        + ")";
  }

  static Sheet sheet(HypothesisTest test) {
    return new Fields()
        .add("statistic", test.statistic())
        .add("degreesOfFreedom", test.degreesOfFreedom())
        .add("pValue", test.pValue())
        .add("nullDistribution", test.nullDistribution())
        .sheet("tests");
  }

  static void json(Json json, String name, Optional<HypothesisTest> test) {
    test.ifPresentOrElse(
        found -> json.object(name, () -> json.fields(sheet(found))), () -> json.field(name, null));
  }
}
