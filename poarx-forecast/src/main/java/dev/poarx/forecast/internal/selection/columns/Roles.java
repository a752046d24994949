package dev.poarx.forecast.internal.selection.columns;

import dev.poarx.error.InvalidInputException;
import dev.poarx.selection.ColumnChoice;
import dev.poarx.selection.ColumnChoice.Role;
import dev.poarx.selection.SelectionOptions;
import dev.poarx.table.Table;
import dev.poarx.table.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Decides which columns are series and which may be covariates, with a reason for each. */
public final class Roles {
  /** The fewest counts with which some can be fitted and others judged. */
  private static final int FEWEST_COUNTS = 5;

  /** The most categories that a covariate may have. */
  public static final int MOST_LEVELS = 31;

  private final Table table;
  private final Map<String, Profile> profiles = new LinkedHashMap<>();
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Totals.Total> totals;
  private final Map<String, Choice> choices = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> series;
  private final List<Profile> covariates = new ArrayList<>();

  /** What a column's own values suggest. */
  private enum Kind {
    COUNTS("counts"),
    INDICATOR("an indicator, of 0 and 1 only"),
    CODE("codes of categories"),
    EXPOSURE("a likely exposure"),
    MONOTONE("values that move one way only"),
    CONSTANT("the same in every row"),
    NUMBERS("numbers that are no counts"),
    TEXT("text"),
    CALENDAR("a part of the calendar"),
    INDEX("an index of the rows"),
    EMPTY("too few values");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** Examines every column, and refuses a table without a series. */
  public Roles(Table table, SelectionOptions options) {
    this.table = table;
    for (String name : table.names()) {
      Profile profile = Profile.of(table.column(name));
      profiles.put(name, profile);
      kinds.put(name, kind(profile));
    }
    Set<Kind> summable =
        Set.of(Kind.COUNTS, Kind.INDICATOR, Kind.CODE, Kind.EXPOSURE, Kind.MONOTONE);
    totals =
        Totals.of(
            profiles.values().stream()
                .filter(one -> one.isCount() && summable.contains(kindOf(one.name())))
                .toList());
    series = options.series().map(this::namedSeries).orElseGet(this::foundSeries);
    options.covariates().ifPresent(names -> spelt(names).forEach(this::takeNamedCovariate));
    for (Profile profile : profiles.values()) {
      if (!choices.containsKey(profile.name())) {
        consider(profile, options.covariates().isPresent());
      }
    }
  }

  /** The names of the series. */
  public List<String> series() {
    return series;
  }

  /** The columns that may be covariates. */
  public List<Profile> covariates() {
    return covariates;
  }

  /** Doubts about the columns that were taken. */
  public List<String> warnings() {
    return warnings;
  }

  /** What became of each column, given those that the winner reads as covariates. */
  public List<ColumnChoice> choices(Set<String> used) {
    return table.names().stream()
        .map(name -> Objects.requireNonNull(choices.get(name)))
        .<ColumnChoice>map(
            one ->
                used.contains(one.name())
                    ? new Choice(one.name(), Role.COVARIATE, one.reason())
                    : one)
        .toList();
  }

  private Kind kind(Profile profile) {
    if (profile.refusal() != null) {
      return Kind.NUMBERS;
    } else if (table.rows() - profile.column().missing() < FEWEST_COUNTS) {
      return Kind.EMPTY;
    } else if (profile.isConstant()) {
      return Kind.CONSTANT;
    } else if (profile.isText()) {
      return Kind.TEXT;
    } else if (profile.isIndex()) {
      return Kind.INDEX;
    } else if (CalendarParts.holds(profile, table)) {
      return Kind.CALENDAR;
    } else if (!profile.isCount()) {
      return Kind.NUMBERS;
    } else if (profile.isIndicator()) {
      return Kind.INDICATOR;
    } else if (profile.isCode()) {
      return Kind.CODE;
    } else if (profile.isMonotone()) {
      return Kind.MONOTONE;
    }
    return profile.isLikelyExposure() ? Kind.EXPOSURE : Kind.COUNTS;
  }

  private List<String> namedSeries(List<String> given) {
    List<String> names = spelt(given);
    for (String name : names) {
      if (Arrays.stream(table.column(name).counts()).filter(Double::isFinite).count()
          < FEWEST_COUNTS) {
        throw new InvalidInputException(
            Names.quote(name)
                + " has fewer than "
                + FEWEST_COUNTS
                + " counts, too few to choose a model. Give more rows.");
      }
      Totals.Total total = totals.get(name);
      if (kindOf(name) == Kind.INDEX
          || kindOf(name) == Kind.CALENDAR
          || (total != null && names.containsAll(total.parts()))) {
        warnings.add(
            Names.quote(name) + " is a series as --series asks, but is " + words(name) + ".");
      }
      choices.put(name, new Choice(name, Role.SERIES, "named as a series"));
    }
    return names;
  }

  /** The columns of counts or, failing those, of the kind that is the next most like them. */
  private List<String> foundSeries() {
    for (Kind kind :
        List.of(
            Kind.COUNTS, Kind.CODE, Kind.EXPOSURE, Kind.MONOTONE, Kind.INDICATOR, Kind.CONSTANT)) {
      List<String> names =
          table.names().stream()
              .filter(
                  name ->
                      kindOf(name) == kind && profile(name).isCount() && !totals.containsKey(name))
              .toList();
      names.forEach(name -> choices.put(name, new Choice(name, Role.SERIES, kind.words)));
      if (!names.isEmpty()) {
        if (kind != Kind.COUNTS) {
          warnings.add(
              "No column looks like counts, so "
                  + Names.list(names)
                  + " ("
                  + kind.words
                  + ") had to serve. Name the series with --series.");
        }
        return names;
      }
    }
    throw new InvalidInputException(
        "No column holds a series of at least "
            + FEWEST_COUNTS
            + " counts: "
            + Names.list(
                table.names().stream().map(name -> name + " (" + words(name) + ")").toList())
            + ". Name one with --series to learn what is wrong with it.");
  }

  private void takeNamedCovariate(String name) {
    if (series.contains(name)) {
      throw new InvalidInputException(
          Names.quote(name)
              + " cannot be both a series and a covariate. Take it out of --covariates, or name the series with --series.");
    }
    Profile profile = profile(name);
    // Reading it refuses a missing or unreadable cell, with its place and the remedy.
    if (profile.isText()) {
      profile.column().labels();
    } else {
      profile.column().numbers();
    }
    Optional<String> obstacle = obstacle(profile);
    if (obstacle.isPresent()) {
      warnings.add("The covariate " + Names.quote(name) + " was left out: " + obstacle.get() + ".");
      choices.put(name, new Choice(name, Role.EXCLUDED, obstacle.get()));
      return;
    }
    leak(name)
        .or(() -> Optional.of(words(name)).filter(words -> kindOf(name) == Kind.INDEX))
        .ifPresent(
            doubt ->
                warnings.add(
                    Names.quote(name) + " was tried as --covariates asks, but is " + doubt + "."));
    offer(profile, "named as a covariate");
  }

  private void consider(Profile profile, boolean othersNamed) {
    String name = profile.name();
    Kind kind = kindOf(name);
    Optional<String> reason = leak(name);
    if (kind == Kind.INDEX
        || kind == Kind.EMPTY
        || (kind == Kind.CALENDAR && table.time().isPresent())) {
      reason = Optional.of(kind.words);
    } else if (reason.isEmpty() && othersNamed) {
      reason = Optional.of("not among the named columns");
    } else if (reason.isEmpty() && kind == Kind.COUNTS) {
      reason = Optional.of(words(name) + "; if known in advance, name it in --covariates");
    }
    reason
        .or(() -> obstacle(profile))
        .ifPresentOrElse(
            why -> choices.put(name, new Choice(name, Role.EXCLUDED, why)),
            () -> offer(profile, kind.words));
  }

  private void offer(Profile profile, String reason) {
    covariates.add(profile);
    choices.put(profile.name(), new Choice(profile.name(), Role.UNUSED, reason));
  }

  /** Why a column cannot enter an equation. */
  private Optional<String> obstacle(Profile profile) {
    int missing = profile.column().missing();
    if (missing > 0) {
      return Optional.of("missing in " + missing + " of the rows, which --fill can mend");
    } else if (profile.isConstant()) {
      return Optional.of(Kind.CONSTANT.words);
    } else if (profile.isText() && profile.labelCount() > Math.min(MOST_LEVELS, table.rows() / 4)) {
      return Optional.of("text with too many different values, " + profile.labelCount());
    }
    return Optional.ofNullable(profile.refusal());
  }

  /** How a column gives away a series' count in its own row. */
  private Optional<String> leak(String name) {
    Totals.Total own = totals.get(name);
    if (own != null && !Collections.disjoint(own.parts(), series)) {
      return Optional.of(own.reason());
    }
    return series.stream()
        .filter(one -> totals.containsKey(one) && totals.get(one).parts().contains(name))
        .findFirst()
        .map(one -> "a part of " + Names.quote(one));
  }

  private String words(String name) {
    Totals.Total total = totals.get(name);
    return total == null ? kindOf(name).words : total.reason();
  }

  private List<String> spelt(List<String> names) {
    return names.stream().map(name -> table.column(name).name()).distinct().toList();
  }

  private Kind kindOf(String name) {
    return Objects.requireNonNull(kinds.get(name));
  }

  private Profile profile(String name) {
    return Objects.requireNonNull(profiles.get(name));
  }
}
