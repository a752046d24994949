/** Closed forms for two series, with their derivatives in rho. */
@NullMarked
package dev.poarx.copulas.internal.pair;

import org.jspecify.annotations.NullMarked;
