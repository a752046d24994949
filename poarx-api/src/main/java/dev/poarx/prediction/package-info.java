/** Forecasts, simulated paths, scores and validation. Rows and steps count from 0. */
@NullMarked
package dev.poarx.prediction;

import org.jspecify.annotations.NullMarked;
