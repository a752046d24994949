package dev.poarx.vector.internal;

import dev.poarx.estimation.internal.kernel.Kernel;
import dev.poarx.estimation.internal.kernel.KernelSource;
import java.util.Optional;

/** Offers the vector kernel. This class itself loads on a JVM without the Vector API. */
public final class VectorKernelSource implements KernelSource {
  @Override
  public Optional<Kernel> kernel() {
    return VectorKernel.suitsProcessor() ? Optional.of(new VectorKernel()) : Optional.empty();
  }
}
