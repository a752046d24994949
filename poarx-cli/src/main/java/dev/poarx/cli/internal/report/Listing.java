package dev.poarx.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table for people. */
record Listing(List<Entry> head, List<Row> rows) {
  /** A row, of which one may be singled out. */
  record Row(List<Entry> entries, boolean chosen) {}

  /** A cell; its style is a class of the style sheet. */
  record Entry(String text, String style, @Nullable Whisker whisker) {
    static Entry word(String text) {
      return new Entry(text, "word", null);
    }

    static Entry number(String text) {
      return new Entry(text, "number", null);
    }

    static Entry sentence(String text) {
      return new Entry(text, "sentence", null);
    }

    static Entry formula(String text) {
      return new Entry(text, "formula", null);
    }

    static Entry verdict(String text, boolean good) {
      return new Entry(text, good ? "word good" : "word poor", null);
    }
  }

  /** An estimate and its interval, as percentages of a cell's width. */
  record Whisker(long lower, long estimate, long upper, boolean clear) {}

  /** Each heading is aligned like the first cell below it. */
  static Listing ofRows(List<String> headings, List<Row> rows) {
    List<Entry> head = new ArrayList<>();
    for (String heading : headings) {
      String style = rows.isEmpty() ? "" : rows.get(0).entries().get(head.size()).style();
      head.add(style.equals("number") ? Entry.number(heading) : Entry.word(heading));
    }
    return new Listing(head, rows);
  }

  static <T> Listing of(List<String> headings, List<T> items, Function<T, List<Entry>> entries) {
    return ofRows(
        headings, items.stream().map(item -> new Row(entries.apply(item), false)).toList());
  }
}
