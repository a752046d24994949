package dev.poarx.examples;

import dev.poarx.table.Table;
import dev.poarx.table.TimeIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Turns the raw CalIt2 files of the UCI Machine Learning Repository into the paper's table. */
final class BuildingData {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("MM/dd/yy", Locale.ROOT);
  private static final Duration STEP = Duration.ofMinutes(30);
  private static final String ENTRY_FLOW = "9";

  private record Event(LocalDateTime start, LocalDateTime end) {
    boolean isInside(Event other) {
      return !equals(other) && !start.isBefore(other.start) && !end.isAfter(other.end);
    }
  }

  private BuildingData() {}

  static Table read(Path folder) throws IOException {
    TreeMap<LocalDateTime, int[]> flows = new TreeMap<>();
    for (String[] cells : lines(folder.resolve("CalIt2.data"))) {
      flows
              .computeIfAbsent(time(cells[1], cells[2]), time -> new int[2])[
              cells[0].equals(ENTRY_FLOW) ? 0 : 1] =
          Integer.parseInt(cells[3]);
    }
    List<Event> events =
        lines(folder.resolve("CalIt2.events")).stream()
            .map(cells -> new Event(time(cells[0], cells[1]), time(cells[0], cells[2])))
            .toList();
    Set<LocalDateTime> starts = new HashSet<>();
    Set<LocalDateTime> ends = new HashSet<>();
    for (Event event : events) {
      if (events.stream().noneMatch(event::isInside)) {
        starts.addAll(List.of(event.start.minus(STEP), event.start));
        ends.addAll(List.of(event.end, event.end.plus(STEP)));
      }
    }
    Set<LocalDateTime> times = flows.keySet();
    return Table.builder()
        .time(TimeIndex.of(flows.firstKey(), STEP))
        .column("entries", flows.values().stream().mapToInt(pair -> pair[0]).toArray())
        .column("exits", flows.values().stream().mapToInt(pair -> pair[1]).toArray())
        .column(
            "weekday", marks(times, time -> time.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0))
        // A stamp closes its half hour, so these are the counts from 07:30 to 19:30.
        .column("daytime", marks(times, time -> time.getHour() >= 8 && time.getHour() < 20))
        .column("event_start", marks(times, time -> starts.contains(time) && !ends.contains(time)))
        .column("event_end", marks(times, time -> ends.contains(time) && !starts.contains(time)))
        .build();
  }

  private static int[] marks(Set<LocalDateTime> times, Predicate<LocalDateTime> marked) {
    return times.stream().mapToInt(time -> marked.test(time) ? 1 : 0).toArray();
  }

  private static List<String[]> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip().split(",", -1))
        .toList();
  }

  private static LocalDateTime time(String date, String clock) {
    return LocalDate.parse(date, DATE).atTime(LocalTime.parse(clock));
  }
}
