package dev.poarx.estimation.internal.kernel;

import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Chooses between the plain kernel and one that needs the incubating Vector API. */
public final class Kernels {
  /** Vector code is a hundred times slower until compiled, which a shorter fit never repays. */
  private static final int LEAST_VECTOR_ROWS = 2048;

  private static final Supplier<Kernel> FOR_LONG_SERIES = findVectorKernel();

  private Kernels() {}

  /** A new kernel, of the kind that is fastest for a series of so many rows. */
  public static Kernel forRows(int rows) {
    return rows >= LEAST_VECTOR_ROWS ? FOR_LONG_SERIES.get() : new PlainKernel();
  }

  private static Supplier<Kernel> findVectorKernel() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      for (KernelSource source :
          ServiceLoader.load(KernelSource.class, Kernels.class.getClassLoader())) {
        if (source.suitsProcessor()) {
          return source::kernel;
        }
      }
    }
    return PlainKernel::new;
  }
}
