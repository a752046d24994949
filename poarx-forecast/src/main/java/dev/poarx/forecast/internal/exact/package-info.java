/** Predictive distributions from generating functions. */
@NullMarked
package dev.poarx.forecast.internal.exact;

import org.jspecify.annotations.NullMarked;
