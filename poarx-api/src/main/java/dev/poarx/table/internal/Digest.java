package dev.poarx.table.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash of a sequence of values, the same on every machine. */
public final class Digest {
  private final MessageDigest hash;

  public Digest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform must have SHA-256.", e);
    }
  }

  public Digest add(long number) {
    hash.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    return this;
  }

  /** Adds a text behind its length, so that neighbours cannot run together. */
  public Digest add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    add(bytes.length).hash.update(bytes);
    return this;
  }

  /** Adds some of a column's cells. */
  public Digest add(ColumnData cells, int first, int count) {
    ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
    for (int row = first; row < first + count; row++) {
      hash.update(number.putDouble(0, cells.number(row)).array());
      String text = cells.text(row);
      hash.update((byte) (text == null ? 0 : 1));
      if (text != null) {
        add(text);
      }
    }
    return add(String.valueOf(cells.refusal()));
  }

  /** Ends the hash, and returns its first 64 bits. */
  public long number() {
    return ByteBuffer.wrap(hash.digest()).getLong();
  }

  /** Ends the hash, and returns its first 128 bits. */
  public String hex() {
    return HexFormat.of().formatHex(hash.digest(), 0, 16);
  }
}
