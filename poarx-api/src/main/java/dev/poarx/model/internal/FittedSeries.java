package dev.poarx.model.internal;

import java.util.Map;

/**
 * What a model stores of one series' equation.
 *
 * @param coefficients by name, those of the marginal last
 * @param meanRate the mean count, per unit of exposure, over the fitted rows
 */
public record FittedSeries(Map<String, Double> coefficients, double meanRate) {}
