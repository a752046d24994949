package dev.poarx.io.internal.assembly;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.settings.Settings;
import dev.poarx.io.internal.sheet.Sheet;
import dev.poarx.io.internal.sheet.SheetLoader;
import dev.poarx.io.internal.source.ListRows;
import dev.poarx.io.internal.source.RowSource;
import dev.poarx.io.internal.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reading of one source, whose every failure becomes a message for the user. */
public final class Reading {
  private final Settings settings;
  private final String name;
  private final List<String> keys = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Takes the column that splits the source into groups, if one does. */
  public Reading(Settings settings, String name, @Nullable String groupKey) {
    this.settings = settings;
    this.name = name;
    if (groupKey != null) {
      keys.add(groupKey);
    }
    if (settings.longKey != null) {
      keys.add(settings.longKey);
    }
  }

  public Sheet of(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(name + " is a folder. Give a CSV or xlsx file.");
    }
    boolean seekable =
        Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
    try (InputStream input = Files.newInputStream(file)) {
      return load(input, seekable ? file : null);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("There is no file " + name + ".", e);
    } catch (AccessDeniedException e) {
      throw new InvalidInputException("There is no permission to read " + name + ".", e);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public Sheet of(InputStream input) {
    try {
      return load(input, null);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Reads rows that are all observations, so nothing is guessed about a header or a foot. */
  public Sheet of(List<String> header, Iterable<? extends List<?>> rows) {
    Settings plain = settings.copy();
    plain.columns = List.copyOf(header);
    plain.skip = 0;
    plain.footer = 0;
    plain.seriesInRows = false;
    try {
      return SheetLoader.load(new ListRows(rows, name), plain, keys, warnings);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private Sheet load(InputStream input, @Nullable Path file) throws IOException {
    try (RowSource source = new Sources(name, settings, warnings).open(input, file)) {
      return SheetLoader.load(source, settings, keys, warnings);
    }
  }

  private InvalidInputException unreadable(IOException cause) {
    String reason = cause.getMessage() == null ? "it is cut short" : cause.getMessage();
    return new InvalidInputException(
        name + " cannot be read: " + reason + ". Save or copy it again.", cause);
  }

  /** Returns the refusal of a source that has filled the memory. */
  public static InvalidInputException tooBig(String name, OutOfMemoryError cause) {
    return new InvalidInputException(
        name
            + " is too big for the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory that Java may use. Raise it with -Xmx, as in"
            + " JAVA_TOOL_OPTIONS=-Xmx4g, or leave out columns or rows.",
        cause);
  }
}
