package dev.poarx.forecast.internal.simulation;

import org.apache.commons.rng.SplittableUniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The one source of random numbers. */
public final class Seeds {
  private Seeds() {}

  /** A generator from which others can be split in order. */
  public static SplittableUniformRandomProvider generator(long seed) {
    return (SplittableUniformRandomProvider) RandomSource.L64_X128_MIX.create(seed);
  }
}
