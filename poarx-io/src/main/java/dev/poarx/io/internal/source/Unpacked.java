package dev.poarx.io.internal.source;

import dev.poarx.io.internal.settings.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;

/** Unpacked bytes, refused once they pass the limits. */
final class Unpacked extends BlockStream {
  private final InputStream input;
  private final LongSupplier packedSize;
  private final String name;
  private long size;

  Unpacked(InputStream input, LongSupplier packedSize, String name) {
    this.input = input;
    this.packedSize = packedSize;
    this.name = name;
  }

  static InputStream gzip(InputStream packed, String name) throws IOException {
    Counted counted = new Counted(packed);
    return new Unpacked(new GZIPInputStream(counted, 1 << 13), () -> counted.size, name);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = input.read(buffer, offset, length);
    size += Math.max(count, 0);
    long byRatio = TableLimits.PACKING_RATIO * packedSize.getAsLong();
    long limit = Math.min(Math.max(byRatio, TableLimits.FREELY_UNPACKED), TableLimits.UNPACKED);
    if (size > limit) {
      throw TableLimits.exceeded(
          name + " unpacked",
          limit,
          "bytes",
          "If it really is a table, unpack it first or save it as CSV.");
    }
    return count;
  }

  private static final class Counted extends BlockStream {
    private final InputStream input;
    private long size;

    Counted(InputStream input) {
      this.input = input;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = input.read(buffer, offset, length);
      size += Math.max(count, 0);
      return count;
    }

    /** Without this, GZIPInputStream may stop silently after the first of several members. */
    @Override
    public int available() {
      return 1;
    }
  }
}
