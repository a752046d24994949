package dev.poarx.cli.internal.options;

import java.util.List;
import java.util.stream.Collectors;

/** Spells commands for a POSIX shell. */
final class Shell {
  private Shell() {}

  /** The poarx command with these arguments. */
  static String command(List<String> arguments) {
    return arguments.stream().map(Shell::quoted).collect(Collectors.joining(" ", "poarx ", ""));
  }

  private static String quoted(String word) {
    return word.matches("[\\w+:,./-][\\w+:,./=-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
