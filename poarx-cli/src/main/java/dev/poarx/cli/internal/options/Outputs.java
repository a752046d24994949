package dev.poarx.cli.internal.options;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.save.AtomicFile;
import dev.poarx.io.internal.save.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks the files that a command will write, before its work starts. */
public final class Outputs {
  private Outputs() {}

  /** Refuses a file that cannot be written, or that is one of the inputs; "-" is standard input. */
  public static void check(String option, Path output, String... inputs) {
    AtomicFile.check(output);
    for (String input : inputs) {
      Path source = Path.of(input.equals("-") ? "/dev/stdin" : input);
      try {
        if (Files.exists(output) && Files.exists(source) && Files.isSameFile(source, output)) {
          throw new InvalidInputException(
              option + " " + output + " would overwrite the input. Name another file.");
        }
      } catch (IOException e) {
        throw new InvalidInputException(
            input + " cannot be read: " + FileFaults.reason(e) + ".", e);
      }
    }
  }
}
