/** Predictive distributions of one count. */
@NullMarked
package dev.poarx.forecast.internal.distribution;

import org.jspecify.annotations.NullMarked;
