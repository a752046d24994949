package dev.poarx.vector.internal;

import dev.poarx.estimation.internal.kernel.Kernel;
import dev.poarx.estimation.internal.kernel.KernelSource;

/** Offers the vector kernel. This class itself loads on a JVM without the Vector API. */
public final class VectorKernelSource implements KernelSource {
  @Override
  public boolean suitsProcessor() {
    return VectorKernel.suitsProcessor();
  }

  @Override
  public Kernel kernel() {
    return new VectorKernel();
  }
}
