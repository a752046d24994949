package dev.poarx.family.internal.renewal;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The tables of recently used parameters. They yield to the collector when memory is short. */
public final class Renewals implements Function<double[], Renewal> {
  // Room for every series of a wide model, whose simulation takes them in turn.
  private static final int CAPACITY = 1024;

  private final Function<double[], Renewal> maker;
  private final Map<Key, SoftReference<Renewal>> known = new ConcurrentHashMap<>();

  private record Key(double[] parameters) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && Arrays.equals(parameters, key.parameters);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(parameters);
    }
  }

  /** The maker receives an array that it may keep. */
  public Renewals(Function<double[], Renewal> maker) {
    this.maker = maker;
  }

  @Override
  public Renewal apply(double[] parameters) {
    SoftReference<Renewal> reference = known.get(new Key(parameters));
    Renewal renewal = reference == null ? null : reference.get();
    if (renewal == null) {
      if (known.size() >= CAPACITY) {
        known.clear();
      }
      double[] copy = parameters.clone();
      renewal = maker.apply(copy);
      known.put(new Key(copy), new SoftReference<>(renewal));
    }
    return renewal;
  }
}
