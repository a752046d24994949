package dev.poarx.bench.gate;

/**
 * What one operation takes, or may take.
 *
 * @param units its time over that of the calibration loop
 * @param bytes what it allocates
 */
record Cost(double units, double bytes) {
  /** Room for another processor and a noisy neighbour, and none for a threefold slowdown. */
  private static final double TIME_ROOM = 2;

  private static final double ALLOCATION_ROOM = 1.25;

  /** Less than the smallest object, so that a loop which allocates nothing must stay so. */
  private static final double MEASUREMENT_BYTES = 8;

  /** The budget for an operation that costs this much today. */
  Cost budget() {
    return new Cost(TIME_ROOM * units, Math.ceil(ALLOCATION_ROOM * bytes + MEASUREMENT_BYTES));
  }

  boolean isWithin(Cost budget) {
    return units <= budget.units && bytes <= budget.bytes;
  }

  /** The better of two measurements. Noise and cold code only ever add to a cost. */
  Cost least(Cost other) {
    return new Cost(Math.min(units, other.units), Math.min(bytes, other.bytes));
  }
}
