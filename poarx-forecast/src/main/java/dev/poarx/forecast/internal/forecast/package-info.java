/** Forecasts of each series, exact where that is possible. */
@NullMarked
package dev.poarx.forecast.internal.forecast;

import org.jspecify.annotations.NullMarked;
