/** Forecasts of several series or steps together. */
@NullMarked
package dev.poarx.forecast.internal.joint;

import org.jspecify.annotations.NullMarked;
