package dev.poarx.cli.internal.report;

import dev.poarx.error.PoarxException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What a report says, gathered before it is laid out. The templates read it and its records. */
final class Page {
  /** The series that get charts. The tables of results hold all. */
  static final int MOST_CHARTED = 30;

  /** More warnings than this are folded away, or they would bury the advice. */
  private static final int OPEN_WARNINGS = 3;

  private final String title;
  private final String subtitle;
  private final List<String> findings = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Advice> advice = new ArrayList<>();
  private final Map<Section, List<Group>> sections = new EnumMap<>(Section.class);
  private final List<String> series;

  /** Something to try, and what to type for it. */
  record Advice(String text, String code) {}

  /** A section with its content. */
  record Part(String id, String title, List<Group> groups) {}

  /** The page of a task, such as "Forecast", for these series. */
  Page(String task, List<String> series, String subtitle) {
    this.series = charted(series);
    this.title =
        task
            + " of "
            + (series.size() > Words.MOST_NAMES ? series.size() + " series" : Words.and(series));
    this.subtitle = subtitle;
  }

  static <T> List<T> charted(List<T> series) {
    return series.subList(0, Math.min(series.size(), MOST_CHARTED));
  }

  void find(String sentence) {
    findings.add(sentence);
  }

  void warn(List<String> sentences) {
    warnings.addAll(sentences);
  }

  void advise(String sentence, String code) {
    advice.add(new Advice(sentence, code));
  }

  /** Takes back the advice to type this. */
  void withdraw(String code) {
    advice.removeIf(one -> one.code().equals(code));
  }

  void add(Section section, Group... groups) {
    sections.computeIfAbsent(section, key -> new ArrayList<>()).addAll(List.of(groups));
  }

  /** A poor model is when a report is most needed, so a part that fails becomes a warning. */
  <T> Optional<T> attempt(String part, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (PoarxException e) {
      warnings.add("This report lacks " + part + ". " + e.getMessage());
      return Optional.empty();
    }
  }

  String title() {
    return title;
  }

  String subtitle() {
    return subtitle;
  }

  List<String> findings() {
    return findings;
  }

  List<String> warnings() {
    return warnings.stream().limit(OPEN_WARNINGS).toList();
  }

  List<String> moreWarnings() {
    return warnings.stream().skip(OPEN_WARNINGS).toList();
  }

  List<Advice> advice() {
    return advice;
  }

  List<Part> parts() {
    return sections.entrySet().stream()
        .map(entry -> new Part(entry.getKey().anchor(), entry.getKey().title(), entry.getValue()))
        .toList();
  }

  /** The series to choose from, where there are too many to take in at once. */
  List<String> choices() {
    return series.size() > Words.MOST_NAMES ? series : List.of();
  }
}
