package dev.poarx.forecast.internal.scoring;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when it is first asked for. It is safe to share. */
public final class Lazy<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  /** A value that the source will give. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** The value. */
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
