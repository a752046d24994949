package dev.poarx.estimation.internal.kernel;

/** A service that offers a kernel. It is asked only when the JVM has the Vector API. */
public interface KernelSource {
  /** Whether the kernel is faster here than the plain one. */
  boolean suitsProcessor();

  /** A new kernel. */
  Kernel kernel();
}
