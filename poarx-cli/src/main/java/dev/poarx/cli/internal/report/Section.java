package dev.poarx.cli.internal.report;

import java.util.Locale;

/** The parts of a page, in their order. Each has a heading and an entry in the menu. */
enum Section {
  OVERVIEW,
  COUNTS,
  FORECAST,
  BACKTEST,
  FOLDS,
  CHECKS,
  SCORES,
  DEPENDENCE,
  MODEL,
  CANDIDATES;

  String anchor() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return Words.capital(anchor());
  }
}
