/** Fits and forecasts many groups on a Spark cluster. */
@NullMarked
package dev.poarx.spark;

import org.jspecify.annotations.NullMarked;
