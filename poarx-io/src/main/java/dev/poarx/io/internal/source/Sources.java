package dev.poarx.io.internal.source;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes, whatever its name. */
public final class Sources {
  private static final int HEAD = 1 << 16;
  private static final int DEEPEST_PACKING = 2;
  private static final String[][] FOREIGN = {
    {"\u00d0\u00cf\u0011\u00e0", "an old or password-protected Excel file"},
    {"PAR1\u0015", "a Parquet file"},
    {"%PDF-", "a PDF document"},
    {"\u00fd7zXZ", "packed with xz"},
    {"(\u00b5/\u00fd", "packed with zstd"},
    {"BZh91AY", "packed with bzip2"},
    {"<?xml", "an XML document"},
    {"<!DOCTYPE", "a web page"},
    {"<html", "a web page"},
    {"{\"", "a JSON document"},
    {"[{", "a JSON document"},
  };

  private final String name;
  private final Settings settings;
  private final List<String> warnings;
  private int depth;

  /** Prepares to open one file; guesses that the user should know of go to the warnings. */
  public Sources(String name, Settings settings, List<String> warnings) {
    this.name = name;
    this.settings = settings;
    this.warnings = warnings;
  }

  /**
   * Opens the stream, which stays the caller's to close.
   *
   * @param file where the same bytes can be read in any order, if anywhere
   */
  public RowSource open(InputStream stream, @Nullable Path file) throws IOException {
    byte[] head = stream.readNBytes(HEAD);
    InputStream input = new Rejoined(head, stream);
    String magic = new String(head, 0, Math.min(head.length, 16), StandardCharsets.ISO_8859_1);
    boolean gzip = magic.startsWith("\u001f\u008b");
    if (!gzip && !magic.startsWith("PK\u0003\u0004")) {
      refuseForeign(magic);
      return text(head, input);
    }
    if (++depth > DEEPEST_PACKING) {
      throw new InvalidInputException(name + " is packed several times over. Unpack it first.");
    }
    return gzip ? open(Unpacked.gzip(input, name), null) : archive(Archive.of(input, file, name));
  }

  private RowSource archive(Archive archive) throws IOException {
    RowSource source = null;
    try {
      source =
          archive.has(Workbook.PART)
              ? new Workbook(archive, name).open(settings.sheet, warnings)
              : archive.closedWith(open(archive.onlyFile(), null));
      return source;
    } finally {
      if (source == null) {
        archive.close();
      }
    }
  }

  private void refuseForeign(String magic) {
    for (String[] format : FOREIGN) {
      if (magic.startsWith(format[0])) {
        throw new InvalidInputException(
            name + " is " + format[1] + ". Save the table as CSV or xlsx.");
      }
    }
  }

  private RowSource text(byte[] head, InputStream input) {
    Charset charset =
        settings.encoding != null ? settings.encoding : Encodings.detect(head, name, warnings);
    String start = new String(head, charset);
    if (Encodings.isBinary(start)) {
      throw new InvalidInputException(
          name + " is not text. Save the table as CSV or xlsx, or set --encoding.");
    }
    Reader reader =
        charset.equals(StandardCharsets.UTF_8)
            ? new Utf8Reader(input)
            : new InputStreamReader(input, charset);
    Dialect dialect = Dialect.detect(start, settings);
    return new TextRows(reader, dialect, new Origin(name, "line"), warnings);
  }

  /** The bytes that were looked at, and then the rest; closing it leaves the rest open. */
  private static final class Rejoined extends BlockStream {
    private final InputStream head;
    private final InputStream rest;

    Rejoined(byte[] head, InputStream rest) {
      this.head = new ByteArrayInputStream(head);
      // A terminal would wait for a second end of input.
      this.rest = head.length < HEAD ? InputStream.nullInputStream() : rest;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return (head.available() > 0 ? head : rest).read(buffer, offset, length);
    }
  }
}
