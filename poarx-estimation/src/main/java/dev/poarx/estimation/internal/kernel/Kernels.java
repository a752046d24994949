package dev.poarx.estimation.internal.kernel;

import java.util.ServiceLoader;

/** Chooses between the plain kernel and one that needs the incubating Vector API. */
final class Kernels {
  /** Vector code is a hundred times slower until compiled, which a shorter fit never repays. */
  private static final int LEAST_VECTOR_ROWS = 2048;

  private static final Kernel PLAIN = new PlainKernel();
  private static final Kernel LARGE = findVectorKernel();

  private Kernels() {}

  static Kernel forRows(int rows) {
    return rows >= LEAST_VECTOR_ROWS ? LARGE : PLAIN;
  }

  private static Kernel findVectorKernel() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return PLAIN;
    }
    return ServiceLoader.load(KernelSource.class, Kernels.class.getClassLoader())
        .findFirst()
        .flatMap(KernelSource::kernel)
        .orElse(PLAIN);
  }
}
