/** Tells a table's series from its covariates, and both from what is neither. */
@NullMarked
package dev.poarx.forecast.internal.selection.columns;

import org.jspecify.annotations.NullMarked;
