package dev.poarx.model.internal;

import java.util.List;
import java.util.Map;

/**
 * The recent past from which a model runs on. Each array is in time order, and reaches back as far
 * as the longest lag that reads it, or to the first row.
 *
 * @param rows the position of the next row
 * @param rates per series, the counts per unit of exposure, with the mean in place of a missing one
 * @param states per series, the values of the mean equation's left side
 * @param pending per column of a lag() term, the values that are already known for the next rows
 */
public record History(
    long rows, List<double[]> rates, List<double[]> states, Map<String, double[]> pending) {}
