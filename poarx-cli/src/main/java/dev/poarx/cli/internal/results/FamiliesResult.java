package dev.poarx.cli.internal.results;

import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.family.Copula;
import dev.poarx.family.CountMarginal;
import dev.poarx.family.Parameter;
import dev.poarx.spec.internal.Names;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The installed families. A copula's parameters are those for two series, a and b. */
public record FamiliesResult(List<CountMarginal> marginals, List<Copula> copulas)
    implements Result {
  private static final List<String> PAIR = List.of("a", "b");

  private record Family(String name, List<Parameter> parameters) {}

  @Override
  public void text(Text text) {
    text.heading("Marginals, with their parameters beside the mean")
        .table(listing(marginalFamilies()));
    text.heading("Copulas, with their parameters for two series").table(listing(copulaFamilies()));
  }

  @Override
  public void json(Json json) {
    Consumer<Family> fields =
        family ->
            json.field("name", family.name())
                .field(
                    "parameters",
                    Sheet.of(
                        "parameters",
                        List.of("name", "lower", "upper"),
                        family.parameters(),
                        (parameter, rows) ->
                            rows.add(parameter.name(), parameter.lower(), parameter.upper())));
    json.objects("marginals", marginalFamilies(), fields)
        .objects("copulas", copulaFamilies(), fields);
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(
        Sheet.stack(
            "kind",
            List.of(
                Map.entry("marginal", marginalFamilies()), Map.entry("copula", copulaFamilies())),
            Map.Entry::getKey,
            kind -> listing(kind.getValue())));
  }

  private static Sheet listing(List<Family> families) {
    return Sheet.of(
        "families",
        List.of("name", "parameters"),
        families,
        (family, rows) ->
            rows.add(
                family.name(),
                family.parameters().stream()
                    .map(FamiliesResult::range)
                    .collect(Collectors.joining("; "))));
  }

  private static String range(Parameter parameter) {
    return parameter.name()
        + " from "
        + Names.number(parameter.lower())
        + " to "
        + Names.number(parameter.upper());
  }

  private List<Family> marginalFamilies() {
    return marginals.stream()
        .map(family -> new Family(family.name(), family.parameters()))
        .toList();
  }

  private List<Family> copulaFamilies() {
    return copulas.stream()
        .map(family -> new Family(family.name(), family.parameters(PAIR)))
        .toList();
  }
}
