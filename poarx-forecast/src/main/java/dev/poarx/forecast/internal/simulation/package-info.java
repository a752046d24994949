/** Joint paths, drawn in blocks. */
@NullMarked
package dev.poarx.forecast.internal.simulation;

import org.jspecify.annotations.NullMarked;
