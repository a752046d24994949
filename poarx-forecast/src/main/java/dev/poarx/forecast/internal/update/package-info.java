/** Rows that follow on from a model's last. */
@NullMarked
package dev.poarx.forecast.internal.update;

import org.jspecify.annotations.NullMarked;
