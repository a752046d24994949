package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.model.Comparison;
import dev.poarx.model.HypothesisTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tests of a model against a larger one. */
public record ComparisonResult(Comparison comparison) implements Result {
  @Override
  public void text(Text text) {
    text.heading("The smaller model assumes");
    comparison.restrictions().forEach(restriction -> text.line("  " + restriction));
    text.heading("A small p-value speaks for the larger model.");
    text.line("  Likelihood ratio: " + Tests.sentence(comparison.likelihoodRatio()));
    comparison.wald().ifPresent(wald -> text.line("  Wald:             " + Tests.sentence(wald)));
  }

  @Override
  public void json(Json json) {
    json.field("restrictions", comparison.restrictions());
    Tests.json(json, "likelihoodRatio", Optional.of(comparison.likelihoodRatio()));
    Tests.json(json, "wald", comparison.wald());
  }

  @Override
  public List<Sheet> sheets() {
    Map<String, HypothesisTest> tests = new LinkedHashMap<>();
    tests.put("likelihoodRatio", comparison.likelihoodRatio());
    comparison.wald().ifPresent(wald -> tests.put("wald", wald));
    return List.of(
        Sheet.stack(
            "test",
            List.copyOf(tests.entrySet()),
            Map.Entry::getKey,
            test -> Tests.sheet(test.getValue())));
  }

  @Override
  public List<String> warnings() {
    return comparison.warnings();
  }
}
