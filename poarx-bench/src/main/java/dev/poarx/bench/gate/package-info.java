/** The regression gate, which holds the hot loops to their budgets. */
@NullMarked
package dev.poarx.bench.gate;

import org.jspecify.annotations.NullMarked;
