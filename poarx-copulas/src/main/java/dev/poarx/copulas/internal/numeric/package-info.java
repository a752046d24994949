/** Arithmetic, quadrature and differentiation that hold far into the tails. */
@NullMarked
package dev.poarx.copulas.internal.numeric;

import org.jspecify.annotations.NullMarked;
