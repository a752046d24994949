package dev.poarx.cli.internal.report;

import java.util.List;

/**
 * Cards of one kind, which share an explanation, a legend and controls.
 *
 * @param frames the labels of a slider that picks which frame each chart draws; none for no slider
 */
record Group(
    String heading,
    String caption,
    Layout layout,
    List<Key> keys,
    List<String> frames,
    List<Card> cards) {
  /** How wide the cards are; the style sheet has a class for each. */
  enum Layout {
    /** Charts along time, which zoom together. */
    TIME,
    SMALL,
    HALF,
    FULL
  }

  /** An entry of the legend, whose swatch is a class of the style sheet. */
  record Key(String swatch, String label) {}

  static Group of(String heading, String caption, Layout layout, List<Card> cards) {
    return new Group(heading, caption, layout, List.of(), List.of(), cards);
  }

  static Group of(String heading, String caption, Listing listing) {
    return of(heading, caption, Layout.FULL, List.of(Card.of("", listing)));
  }

  Group withKeys(List<Key> legend) {
    return new Group(heading, caption, layout, legend, frames, cards);
  }

  Group withFrames(List<String> labels) {
    return new Group(heading, caption, layout, keys, labels, cards);
  }

  boolean zooms() {
    return layout == Layout.TIME;
  }

  boolean slides() {
    return frames.size() > 1;
  }
}
