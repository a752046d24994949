/** Chooses a model for a table. */
@NullMarked
package dev.poarx.forecast.internal.selection;

import org.jspecify.annotations.NullMarked;
