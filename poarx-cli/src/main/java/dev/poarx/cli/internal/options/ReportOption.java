package dev.poarx.cli.internal.options;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.save.AtomicFile;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The option that asks for a report. It names none of the report's classes, for picocli would load
 * them.
 */
public final class ReportOption {
  private static final String NAME = "--report";

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = NAME,
      paramLabel = "FILE.html",
      description = "Also write a page with charts, which opens offline.")
  private @Nullable Path file;

  public boolean isWanted() {
    return file != null;
  }

  /** Refuses a file that cannot be written, or whose content would be lost, before work starts. */
  public void check(@Nullable String data, @Nullable Path model) {
    if (file == null) {
      return;
    }
    Outputs.check(
        NAME,
        file,
        Stream.of(data, model)
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .toArray(String[]::new));
    if (model != null && AtomicFile.isSameTarget(file, model)) {
      throw new InvalidInputException(
          NAME + " " + file + " would overwrite the model. Name another file.");
    }
    // Where the page's name was forgotten, the next argument is taken for it.
    if (file.toFile().length() > 0 && !file.toString().matches("(?is).*\\.html?")) {
      throw new InvalidInputException(
          NAME
              + " "
              + file
              + " would overwrite a file that is not named as a page. Give a name that ends in .html.");
    }
  }

  /** The file of a report that is wanted. */
  public Path file() {
    return Objects.requireNonNull(file);
  }

  /** The running command, as it would be typed again. */
  public String commandLine() {
    return Shell.command(
        Objects.requireNonNull(command).root().commandLine().getParseResult().originalArgs());
  }
}
