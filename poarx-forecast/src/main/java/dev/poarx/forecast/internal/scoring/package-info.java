/** Scoring rules and diagnostics of one-step forecasts. */
@NullMarked
package dev.poarx.forecast.internal.scoring;

import org.jspecify.annotations.NullMarked;
