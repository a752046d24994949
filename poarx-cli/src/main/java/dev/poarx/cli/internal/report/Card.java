package dev.poarx.cli.internal.report;

import org.jspecify.annotations.Nullable;

/**
 * A chart, or an equation and a table.
 *
 * @param series the name of the one series that it is about, by which the reader can filter
 * @param chart what the page's script draws, as JSON
 */
record Card(
    String title,
    String note,
    @Nullable String series,
    @Nullable String chart,
    @Nullable Equation equation,
    @Nullable Listing listing) {
  static Card of(String title, Chart chart) {
    return new Card(title, "", null, chart.json(), null, null);
  }

  static Card of(String title, Listing listing) {
    return new Card(title, "", null, null, null, listing);
  }

  static Card ofSeries(String series, String note, Chart chart) {
    return new Card(series, note, series, chart.json(), null, null);
  }

  Card withNote(String text) {
    return new Card(title, text, series, chart, equation, listing);
  }
}
