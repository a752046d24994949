package dev.poarx.family.internal.marginal;

import dev.poarx.error.InvalidInputException;
import dev.poarx.error.NumericalException;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Finds the least count whose cdf reaches a probability. */
public final class Quantiles {
  /** The probabilities below, at and above a count. */
  public record Split(double below, double mass, double above) {}

  /** Beyond this probability, a running sum of masses is too coarse to tell counts apart. */
  public static final double SCAN_LIMIT = 1 - 1e-6;

  private static final int LONGEST_SCAN = 512;
  private static final int NEWTON_STEPS = 12;

  private Quantiles() {}

  /** Adds masses from 0 upwards, if that is likely to be quick and exact; otherwise returns −1. */
  public static int scan(IntToDoubleFunction logPmf, double probability, double mean) {
    if (mean < LONGEST_SCAN / 2.0 && probability >= 0 && probability < SCAN_LIMIT) {
      double sum = 0;
      for (int count = 0; count < LONGEST_SCAN; count++) {
        sum += Math.exp(logPmf.applyAsDouble(count));
        if (sum >= probability) {
          return count;
        }
      }
    }
    return -1;
  }

  /** Newton's method on the logarithm of the nearer tail, from a guess and within a bracket. */
  public static int search(IntFunction<Split> splits, double probability, double guess) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InvalidInputException(
          "A quantile needs a probability from 0 to 1, not " + probability + ".");
    }
    long least = 0;
    long most = probability == 0 ? 0 : Integer.MAX_VALUE + 1L;
    double next = guess;
    for (int step = 0; least < most; step++) {
      int count = (int) Math.max(least, Math.min(most - 1, Math.round(next)));
      double move = move(splits.apply(count), probability, count);
      if (move == 0) {
        return count;
      }
      least = move > 0 ? count + 1L : least;
      most = move < 0 ? count - 1L : most;
      next = count + move;
      if (step >= NEWTON_STEPS || !(next >= least && next <= most)) {
        next = Math.min(2.0 * least + 1, Math.floor(0.5 * (least + most)));
        next = most > Integer.MAX_VALUE ? next : 0.5 * (least + most);
      }
    }
    if (least > Integer.MAX_VALUE) {
      throw new NumericalException(
          "A count passed the largest supported, 2147483647; the model may be explosive.");
    }
    return (int) least;
  }

  /** Zero at the quantile; otherwise an estimate, at least 1 in size, of the way to it. */
  private static double move(Split split, double probability, int count) {
    if (Double.isNaN(split.below + split.mass + split.above)) {
      throw new NumericalException("The marginal's probabilities are NaN at " + count + ".");
    }
    if (probability <= 0.5) {
      double through = split.below + split.mass;
      if (through < probability) {
        return atLeastOne(through / split.mass * Math.log(probability / through));
      }
      return split.below < probability
          ? 0
          : -atLeastOne(split.below / split.mass * Math.log(split.below / probability));
    }
    double tail = Math.max(1 - probability, 0x1p-54);
    double from = split.above + split.mass;
    if (split.above > tail) {
      return atLeastOne(split.above / split.mass * Math.log(split.above / tail));
    }
    return from > tail ? 0 : -atLeastOne(from / split.mass * Math.log(tail / from));
  }

  private static double atLeastOne(double distance) {
    // An underflowed mass says nothing about the distance, which leaves it to bisection.
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : Math.floor(distance) + 1;
  }
}
