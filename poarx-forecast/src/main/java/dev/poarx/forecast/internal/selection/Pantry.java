package dev.poarx.forecast.internal.selection;

import dev.poarx.estimation.internal.design.Levels;
import dev.poarx.forecast.internal.selection.columns.Profile;
import dev.poarx.spec.Covariate;
import dev.poarx.spec.ModelSpec;
import dev.poarx.spec.SeriesSpec;
import dev.poarx.spec.internal.Names;
import dev.poarx.table.TimeIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The terms that the table itself offers, alike to every series: its columns and its calendar. */
final class Pantry {
  private static final double ONE_OF_TWO = Math.log(2);
  private static final int MOST_NUMERIC_LEVELS = 24;

  private final Study study;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, List<Part>> refinements = new LinkedHashMap<>();
  private final List<String> indicators = new ArrayList<>();
  private final Map<String, List<String>> levels = new HashMap<>();
  private final List<Double> periods;

  Pantry(Study study, List<Profile> columns) {
    this.study = study;
    periods = study.table().time().map(Periods::ofTime).orElse(List.of());
    study.table().time().ifPresent(this::addCalendar);
    parts.add(Part.of("trend()", ONE_OF_TWO));
    columns.forEach(column -> addColumn(column, Math.log(columns.size())));
  }

  /** The slot of a column's main effect. */
  private static String slot(String quoted) {
    return "x " + quoted;
  }

  /** The terms that may be added to any recipe. */
  List<Part> parts() {
    return parts;
  }

  /** The squares and lags of the columns that a recipe already holds. */
  List<Part> refinements(Recipe recipe) {
    return recipe.parts().stream()
        .flatMap(part -> refinements.getOrDefault(part.text(), List.of()).stream())
        .toList();
  }

  /** The columns of 0 and 1, quoted, which may have a seasonal shape of their own. */
  List<String> indicators() {
    return indicators;
  }

  /** The levels of every factor and calendar term. */
  Map<String, List<String>> levels() {
    return levels;
  }

  /** The cycles of the table's time. */
  List<Double> periods() {
    return periods;
  }

  /** A field is offered if its levels are no finer than the rows, and all occur early twice. */
  private void addCalendar(TimeIndex time) {
    double hours = Periods.hoursPerRow(time, 1);
    if (hours < 24) {
      addField("hour", 24 / hours, 2);
    }
    if (hours <= 72 && !periods.isEmpty() && periods.get(0) * hours < 24 * 30) {
      addField("weekday", Math.rint(7 * 24 / Periods.hoursPerRow(time, 1680)), 2);
    }
    if (hours <= 24 * 31) {
      addField("month", periods.get(periods.size() - 1), 2);
    }
  }

  private void addField(String field, double period, int cycles) {
    if (study.early() >= cycles * period) {
      addLevels(Part.of(Covariate.calendar(field).toString(), 0).inSeason(period, 0));
    }
  }

  private void addColumn(Profile column, double price) {
    String name = Names.quoted(column.name());
    Part factor = Part.of("factor(" + name + ")", price).inSlot(slot(name));
    if (column.isText()) {
      addLevels(factor);
      return;
    }
    boolean signed = column.distinct()[0] < 0;
    parts.add(Part.of(name, price).inSlot(slot(name)).withSign(signed));
    List<Part> finer = new ArrayList<>();
    finer.add(
        Part.of("lag(" + name + ",1)", price + ONE_OF_TWO)
            .inSlot(slot(name) + " lag")
            .withSign(signed));
    refinements.put(name, finer);
    if (column.isIndicator()) {
      indicators.add(name);
    }
    if (column.isSafelyPositive()) {
      // An exposure has no coefficient to pay for, so an unlikely one pays as if it had.
      double doubt = column.isLikelyExposure() ? 0 : ONE_OF_TWO + Math.log(study.rows()) / 2;
      parts.add(Part.of("exposure(" + name + ")", price + doubt).inSlot(slot(name)));
    }
    if (column.labelCount() > 2) {
      finer.add(Part.of(name + ":" + name, ONE_OF_TWO).inSlot(slot(name) + Part.SQUARE));
      if (column.isSafelyPositive()) {
        parts.add(
            Part.of("log(" + name + ")", price + ONE_OF_TWO).inSlot(slot(name)).withSign(true));
      }
      if (isCategorical(column)) {
        addLevels(factor);
      }
    }
  }

  /** Whether the numbers are few and each is common, so that later rows should bring no new one. */
  private boolean isCategorical(Profile column) {
    if (!column.isCount() || column.labelCount() > MOST_NUMERIC_LEVELS) {
      return false;
    }
    Map<String, Long> early =
        study.table().slice(0, study.early()).column(column.name()).labels().stream()
            .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
    return early.size() == column.labelCount() && Collections.min(early.values()) >= 3;
  }

  private void addLevels(Part part) {
    SeriesSpec holder = SeriesSpec.named("series").withCovariates(Covariate.parse(part.text()));
    levels.putAll(Levels.of(ModelSpec.of(holder), study.table()));
    parts.add(part);
  }
}
