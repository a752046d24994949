package dev.poarx.spark.internal.task;

import dev.poarx.Poarx;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;

/** The one injector of an executor, or of each session on it that has jars of its own. */
public final class SharedPoarx {
  // Soft, because a plug-in's classes would otherwise keep their own loader alive.
  private static final Map<ClassLoader, SoftReference<Poarx>> INSTANCES = new WeakHashMap<>();

  private SharedPoarx() {}

  /** The instance with the families in this task's jars. Spark gives a task one core. */
  public static synchronized Poarx get() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    SoftReference<Poarx> known = INSTANCES.get(loader);
    Poarx poarx = known == null ? null : known.get();
    if (poarx == null) {
      poarx = Poarx.builder().threads(1).plugins(loader).build();
      INSTANCES.put(loader, new SoftReference<>(poarx));
    }
    return poarx;
  }
}
