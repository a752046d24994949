package dev.poarx.io.internal.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its first bytes. */
final class Encodings {
  static final String WESTERN = "windows-1252";

  private Encodings() {}

  static Charset detect(byte[] head, String name, List<String> warnings) {
    Charset wide = wide(head);
    if (wide != null) {
      return wide;
    }
    String text = new String(head, StandardCharsets.UTF_8);
    if (text.indexOf('\ufffd') < 0 || isMostlyUtf8(head)) {
      return StandardCharsets.UTF_8;
    }
    Charset page = CodePages.likeliest(head);
    if (!page.name().equals(WESTERN)) {
      warnings.add(
          name + " was read as " + page.name() + ". If its names look wrong, set --encoding.");
    }
    return page;
  }

  /** Tells whether the text has more control characters than a table would. */
  static boolean isBinary(String text) {
    int length = Math.min(text.length(), 2000);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char letter = text.charAt(i);
      // NUL pads some exports, and escape starts a terminal's colour codes.
      controls += letter > 0 && letter < 26 && !Character.isWhitespace(letter) ? 1 : 0;
    }
    return controls > 2 + length / 50;
  }

  /** Recognises UTF-16 and UTF-32 by a mark, or by the zeros beside plain letters and digits. */
  private static @Nullable Charset wide(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    int length = Math.min(head.length, 1000);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
      return null;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static boolean isMostlyUtf8(byte[] head) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(head);
    CharBuffer chars = CharBuffer.allocate(head.length);
    int faults = 0;
    while (decoder.decode(bytes, chars, false).isError()) {
      bytes.get();
      faults++;
    }
    // Other pages' bytes often pass by chance for the rarer letters of two bytes.
    return chars
            .flip()
            .chars()
            .filter(letter -> letter >= 0x80)
            .map(letter -> letter < 0x100 || letter >= 0x800 ? 4 : 1)
            .sum()
        > 3L * faults;
  }
}
