package dev.poarx.cli.internal.options;

import dev.poarx.io.internal.model.ModelWriter;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Spells the {@code fit} command that gives a model, for a POSIX shell. */
public final class FitLine {
  private FitLine() {}

  /** The command, with the table options and plug-ins that the running command was given. */
  public static String of(ModelSpec spec, String data, CommandSpec running) {
    List<String> words = new ArrayList<>(List.of("fit"));
    words.add(data.startsWith("-") && data.length() > 1 ? "./" + data : data);
    CommandSpec tables = CommandSpec.forAnnotatedObject(new TableOptions());
    for (OptionSpec option : running.options()) {
      String name = option.longestName();
      if (tables.findOption(name) != null || name.equals("--plugin") || name.equals("--by")) {
        for (String value : option.originalStringValues()) {
          words.addAll(option.arity().max() == 0 ? List.of(name) : List.of(name, value));
        }
      }
    }
    spec.series().forEach(series -> words.addAll(List.of("-f", series.formula())));
    addSetting(words, "--link", spec, series -> ModelWriter.spelling(series.link()));
    addSetting(words, "--marginal", spec, SeriesSpec::marginal);
    if (spec.series().size() > 1) {
      words.addAll(List.of("--copula", spec.copula()));
    }
    return Shell.command(words);
  }

  private static void addSetting(
      List<String> words, String option, ModelSpec spec, Function<SeriesSpec, String> value) {
    if (spec.series().stream().map(value).distinct().count() == 1) {
      words.addAll(List.of(option, value.apply(spec.series().get(0))));
    } else {
      spec.series()
          .forEach(
              series ->
                  words.addAll(
                      List.of(option, Names.quoted(series.name()) + "=" + value.apply(series))));
    }
  }
}
