package dev.poarx.cli.internal.groups;

import dev.poarx.cli.internal.output.ExitStatus;
import dev.poarx.cli.internal.output.Json;
import dev.poarx.cli.internal.output.Messages;
import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.cli.internal.output.Result;
import dev.poarx.cli.internal.output.Sheet;
import dev.poarx.cli.internal.output.Text;
import dev.poarx.group.GroupResult;
import dev.poarx.io.internal.group.GroupRun;
import dev.poarx.table.internal.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of all groups, each read from the run's journal as it is printed. */
final class GroupsResult implements Result {
  /** What {@code --table} calls the list of groups. */
  static final String LIST = "groups";

  /** Among thousands of groups, more warnings than these would bury the failures. */
  private static final int MAX_WARNINGS = 20;

  private final String by;
  private final List<String> keys;
  private final Map<String, GroupResult<?>> failures = new LinkedHashMap<>();
  private final GroupRun<?> run;
  private final @Nullable String table;
  private final @Nullable Path file;
  private final List<String> firstWarnings = new ArrayList<>();
  private final Set<Column> columns = new LinkedHashSet<>();
  private int warningCount;
  private int unconverged;

  /** Groups with different models have different columns, and a name may occur twice. */
  private record Column(String name, int occurrence) {}

  GroupsResult(
      String by,
      List<String> keys,
      List<? extends GroupResult<?>> failed,
      GroupRun<?> run,
      @Nullable String table,
      @Nullable Path file) {
    this.by = by;
    this.keys = keys;
    this.run = run;
    this.table = table;
    this.file = file;
    failed.forEach(group -> failures.put(group.key(), group));
    forEachPage(this::tally);
  }

  private void tally(String key, Page page) {
    unconverged += page.converged() ? 0 : 1;
    columns.addAll(columns(page));
    for (String warning : page.warnings()) {
      if (++warningCount <= MAX_WARNINGS) {
        firstWarnings.add(label(key) + ": " + warning);
      }
    }
  }

  @Override
  public void text(Text text) {
    for (String key : keys) {
      text.heading("== " + by + ": " + key + " ==");
      if (failures.containsKey(key)) {
        ("Failed: " + message(key)).lines().forEach(text::line);
      } else {
        Page page = page(key);
        page.text().lines().forEach(text::line);
        page.warnings().forEach(warning -> text.line("Warning: " + warning));
      }
    }
    text.heading(
        Numbers.counted(keys.size(), "group")
            + ": "
            + (keys.size() - failures.size())
            + " done"
            + (unconverged == 0 ? "" : " (" + unconverged + " NOT CONVERGED)")
            + ", "
            + failures.size()
            + " failed.");
  }

  @Override
  public void json(Json json) {
    json.field("by", by)
        .field("failed", failures.size())
        .objects(
            LIST,
            keys,
            key -> {
              json.field("name", key).field("status", status(key));
              if (failures.containsKey(key)) {
                json.field("message", message(key));
              } else {
                json.copyFields(page(key).text());
              }
            });
  }

  @Override
  public List<Sheet> sheets() {
    if (LIST.equalsIgnoreCase(table)) {
      return List.of(
          Sheet.of(
              LIST,
              List.of("group", "status", "message"),
              keys,
              (key, rows) -> rows.add(key, status(key), message(key))));
    }
    List<Column> all = List.copyOf(columns);
    return List.of(
        new Sheet(
            Objects.requireNonNullElse(table, ""),
            Stream.concat(Stream.of("group"), all.stream().map(Column::name)).toList(),
            rows -> forEachPage((key, page) -> write(key, page, all, rows))));
  }

  private static void write(String key, Page page, List<Column> all, Sheet.Rows rows) {
    int[] places = columns(page).stream().mapToInt(all::indexOf).toArray();
    for (@Nullable Object[] cells : page.rows()) {
      @Nullable Object[] row = new Object[all.size()];
      for (int cell = 0; cell < cells.length; cell++) {
        row[places[cell]] = cells[cell];
      }
      rows.add(Sheet.join(key, row));
    }
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(firstWarnings);
    if (warningCount > MAX_WARNINGS) {
      warnings.add(
          "The groups have "
              + Numbers.counted(warningCount - MAX_WARNINGS, "more warning")
              + ". Text and JSON give each with its group, as does --format csv --table groups.");
    }
    if (file != null && failures.size() == keys.size()) {
      warnings.add("No group succeeded, so " + file + " was not written.");
    }
    return warnings;
  }

  @Override
  public void finish(Messages messages, boolean debug) {
    if (run.resumed() > 0) {
      messages.line(
          "Resumed: "
              + run.resumed()
              + " of "
              + keys.size()
              + " groups were done by an earlier run.");
    }
    failures.forEach(
        (key, group) -> {
          (label(key) + " failed: " + group.message()).lines().forEach(messages::line);
          if (debug) {
            group.failure().ifPresent(messages::trace);
          }
        });
    run.close();
  }

  @Override
  public ExitStatus status() {
    return failures.isEmpty() ? ExitStatus.ofFit(unconverged == 0) : ExitStatus.GROUPS_FAILED;
  }

  private static List<Column> columns(Page page) {
    Map<String, Integer> seen = new HashMap<>();
    List<Column> columns = new ArrayList<>();
    page.columns()
        .forEach(name -> columns.add(new Column(name, seen.merge(name, 1, Integer::sum))));
    return columns;
  }

  private void forEachPage(BiConsumer<String, Page> action) {
    for (String key : keys) {
      if (!failures.containsKey(key)) {
        action.accept(key, page(key));
      }
    }
  }

  private Page page(String key) {
    return Page.decode(run.note(key));
  }

  private String status(String key) {
    return failures.containsKey(key) ? "failed" : "ok";
  }

  private String message(String key) {
    GroupResult<?> failure = failures.get(key);
    return failure == null ? String.join(" ", page(key).warnings()) : failure.message();
  }

  private static String label(String key) {
    return "Group " + Names.quote(key);
  }
}
