package dev.poarx.cli.internal.output;

import java.util.List;

/**
 * Several results printed as one. Their JSON fields share an object, and the first sets the status.
 */
public record Combined(List<Result> parts) implements Result {
  @Override
  public void text(Text text) {
    parts.forEach(part -> part.text(text));
  }

  @Override
  public void json(Json json) {
    parts.forEach(part -> part.json(json));
  }

  @Override
  public List<Sheet> sheets() {
    return parts.stream().flatMap(part -> part.sheets().stream()).toList();
  }

  @Override
  public List<String> warnings() {
    return parts.stream().flatMap(part -> part.warnings().stream()).toList();
  }

  @Override
  public ExitStatus status() {
    return parts.get(0).status();
  }
}
