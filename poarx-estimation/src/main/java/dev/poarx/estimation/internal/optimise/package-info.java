/** Newton's method under bounds and limits on sums. */
@NullMarked
package dev.poarx.estimation.internal.optimise;

import org.jspecify.annotations.NullMarked;
