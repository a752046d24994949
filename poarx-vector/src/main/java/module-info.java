/** The likelihood's loops on the Vector API, used only when the JVM has that module. */
module dev.poarx.vector {
  requires dev.poarx.api;
  requires dev.poarx.estimation;
  requires static jdk.incubator.vector;

  provides dev.poarx.estimation.internal.kernel.KernelSource with
      dev.poarx.vector.internal.VectorKernelSource;
}
