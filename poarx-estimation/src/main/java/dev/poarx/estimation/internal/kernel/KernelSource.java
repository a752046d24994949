package dev.poarx.estimation.internal.kernel;

import java.util.Optional;

/** A service that offers a kernel. It is asked only when the JVM has the Vector API. */
public interface KernelSource {
  /** The kernel, if it suits this processor. */
  Optional<Kernel> kernel();
}
