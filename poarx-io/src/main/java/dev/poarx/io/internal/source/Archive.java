package dev.poarx.io.internal.source;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.settings.TableLimits;
import dev.poarx.table.internal.Names;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file: a workbook, or one packed table. */
final class Archive implements Closeable {
  private final ZipFile zip;
  private final long size;
  private final String name;

  private Archive(Path file, int mode, String name) throws IOException {
    this.size = Files.size(file);
    this.zip = new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
    this.name = name;
  }

  /** A zip's directory stands at its end, so a stream is first copied to a temporary file. */
  static Archive of(InputStream input, @Nullable Path file, String name) throws IOException {
    if (file != null) {
      return new Archive(file, ZipFile.OPEN_READ, name);
    }
    Path copy = Files.createTempFile("poarx", ".zip");
    Archive archive = null;
    try {
      try (OutputStream output = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
        new Unpacked(input, () -> TableLimits.UNPACKED, name).transferTo(output);
      }
      archive = new Archive(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, name);
      return archive;
    } finally {
      if (archive == null) {
        Files.deleteIfExists(copy);
      }
    }
  }

  boolean has(String part) {
    return entry(part) != null;
  }

  InputStream open(String part) throws IOException {
    ZipEntry entry = entry(part);
    if (entry == null) {
      throw new IOException("its part " + Names.quote(part) + " is absent");
    }
    return new Unpacked(new Verified(zip.getInputStream(entry), entry.getCrc()), () -> size, name);
  }

  InputStream onlyFile() throws IOException {
    List<String> files;
    try {
      files =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(part -> !part.endsWith("/") && !part.startsWith("__MACOSX/"))
              .toList();
    } catch (IllegalArgumentException e) {
      throw new IOException("its directory is damaged", e);
    }
    if (files.size() != 1) {
      throw new InvalidInputException(
          name
              + " is neither an xlsx workbook nor one packed table: it holds "
              + Names.list(files)
              + ". Save the table as CSV or xlsx.");
    }
    return open(files.get(0));
  }

  private @Nullable ZipEntry entry(String part) {
    try {
      return zip.getEntry(part);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(name + " is damaged. Save it again.", e);
    }
  }

  /** Returns the same rows, which close this archive when they are closed. */
  RowSource closedWith(RowSource rows) {
    return new ForwardingRows(rows) {
      @Override
      public void close() throws IOException {
        try (zip) {
          super.close();
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** ZipFile does not compare checksums, and a damaged part may still be well-formed. */
  private static final class Verified extends BlockStream {
    private final CheckedInputStream input;
    private final long checksum;

    Verified(InputStream input, long checksum) {
      this.input = new CheckedInputStream(input, new CRC32());
      this.checksum = checksum;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = input.read(buffer, offset, length);
      if (count < 0 && input.getChecksum().getValue() != checksum) {
        throw new IOException("its checksum is wrong");
      }
      return count;
    }
  }
}
