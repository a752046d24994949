package dev.poarx.forecast.internal.selection;

import dev.poarx.family.CountMarginal;

/**
 * A series' forecasts under one fit.
 *
 * @param parameters the marginal's
 * @param means the one-step mean of every row of the study
 */
record Margin(CountMarginal marginal, double[] parameters, double[] means) {}
