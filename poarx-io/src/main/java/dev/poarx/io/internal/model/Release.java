package dev.poarx.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The version of poarx, which the build writes into a resource. */
public final class Release {
  public static final String VERSION = read();

  private Release() {}

  private static String read() {
    try (InputStream input = Release.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(input).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
