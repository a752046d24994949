/** Which coefficients are free, where their search starts, and the search itself. */
@NullMarked
package dev.poarx.estimation.internal.search;

import org.jspecify.annotations.NullMarked;
