package dev.poarx.cli.internal.output;

import java.util.List;

/** What a command found, ready to be printed in any format. */
public interface Result {
  /** Writes the result for people. */
  void text(Text text);

  /** Writes the result's fields, but for the warnings, into the object that is open. */
  void json(Json json);

  /** The tables that CSV can hold, the one that is printed by default first. */
  List<Sheet> sheets();

  /** What goes to standard error, and into the JSON. */
  default List<String> warnings() {
    return List.of();
  }

  /** Is called last, once the result is printed. */
  default void finish(Messages messages, boolean debug) {}

  /** The exit status. */
  default ExitStatus status() {
    return ExitStatus.DONE;
  }
}
