package dev.poarx.family.internal.renewal;

import dev.poarx.family.internal.marginal.Elementary;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * The number N of events up to a time, with every value and every time x as a logarithm.
 *
 * <p>Each function of a count n is the convolution of the density of the a-th arrival with the same
 * function of n − a, where a is a power of two near n / 2. So a count needs about log n
 * convolutions, and all their terms are positive.
 */
final class Arrivals {
  private final WaitingTime waiting;
  private final Map<Integer, DoubleUnaryOperator> densities = new ConcurrentHashMap<>();
  private final Map<Integer, DoubleUnaryOperator> cappedMeans = new ConcurrentHashMap<>();
  private final Map<Integer, DoubleUnaryOperator> cappedSquares = new ConcurrentHashMap<>();
  private final Map<Integer, DoubleUnaryOperator> lowerTails = new ConcurrentHashMap<>();
  private final Map<Integer, DoubleUnaryOperator> upperTails = new ConcurrentHashMap<>();
  private final Map<Integer, Curve> masses = new ConcurrentHashMap<>();

  Arrivals(WaitingTime waiting) {
    this.waiting = waiting;
    densities.put(1, waiting::density);
    cappedMeans.put(1, waiting.curve(waiting::cdf));
    cappedSquares.put(1, cappedMean(1));
    lowerTails.put(1, waiting::survival);
    upperTails.put(0, waiting::cdf);
  }

  /** P(N = count), for a positive count. */
  Curve mass(int count) {
    return remembered(
        masses,
        count,
        n -> waiting.curve(after(part(n), n == 1 ? waiting::survival : mass(n - part(n)))));
  }

  /** P(N &lt; count), for a positive count. */
  DoubleUnaryOperator below(int count) {
    return remembered(lowerTails, count, n -> sum(below(part(n)), part(n), below(n - part(n))));
  }

  /** P(N &gt; count). */
  DoubleUnaryOperator above(int count) {
    return remembered(upperTails, count, n -> waiting.curve(after(part(n), above(n - part(n)))));
  }

  /** E N, the renewal function. */
  double mean(double x) {
    return cappedMean(cap(x)).applyAsDouble(x);
  }

  /** E N². */
  double meanSquare(double x) {
    return cappedSquare(cap(x)).applyAsDouble(x);
  }

  /** A power of two that N is all but sure not to reach. */
  private int cap(double x) {
    int cap = 1;
    // The density is also small long after the arrival, when the capped mean is the cap.
    while (Math.exp(cappedMean(cap).applyAsDouble(x)) > 0.75 * cap
        || density(cap).applyAsDouble(x) > -30) {
      cap *= 2;
    }
    return cap;
  }

  /** E min(N, cap)², for a power of two. */
  private DoubleUnaryOperator cappedSquare(int cap) {
    return remembered(
        cappedSquares,
        cap,
        n -> {
          DoubleUnaryOperator square = cappedSquare(n / 2);
          DoubleUnaryOperator mean = cappedMean(n / 2);
          double factor = Math.log(n);
          return sum(
              square,
              n / 2,
              x -> Elementary.logSum(square.applyAsDouble(x), factor + mean.applyAsDouble(x)));
        });
  }

  /** E min(N, cap), for a power of two. */
  private DoubleUnaryOperator cappedMean(int cap) {
    return remembered(cappedMeans, cap, n -> sum(cappedMean(n / 2), n / 2, cappedMean(n / 2)));
  }

  /** The density of the log-time of an arrival whose rank is a power of two. */
  private DoubleUnaryOperator density(int arrival) {
    return remembered(densities, arrival, n -> doubled(density(n / 2)));
  }

  private Curve doubled(DoubleUnaryOperator half) {
    return waiting.curve(x -> convolve(half, half, 0, x));
  }

  /** The expectation of a function of the time that is left after an arrival. */
  private DoubleUnaryOperator after(int arrival, DoubleUnaryOperator function) {
    DoubleUnaryOperator density = density(arrival);
    return x -> convolve(density, function, 1, x);
  }

  /** The Jacobian's power is 1, or 0 if the function is itself a density of the log-time. */
  private double convolve(
      DoubleUnaryOperator density, DoubleUnaryOperator function, double power, double x) {
    DoubleUnaryOperator first = Curve.cursor(density);
    DoubleUnaryOperator second = Curve.cursor(function);
    return waiting.overSplits(
        x,
        (share, rest) ->
            first.applyAsDouble(x + share) + second.applyAsDouble(x + rest) + power * rest);
  }

  private Curve sum(DoubleUnaryOperator early, int arrival, DoubleUnaryOperator late) {
    DoubleUnaryOperator rest = after(arrival, late);
    return waiting.curve(x -> Elementary.logSum(early.applyAsDouble(x), rest.applyAsDouble(x)));
  }

  /** A power of two from a third to two thirds of the count; even parts integrate fastest. */
  private static int part(int count) {
    return Integer.highestOneBit(Math.max(1, (int) (2L * count / 3)));
  }

  // Map.computeIfAbsent forbids recursion.
  private static <T> T remembered(Map<Integer, T> known, int count, IntFunction<T> maker) {
    T value = known.get(count);
    if (value == null) {
      value = maker.apply(count);
      known.put(count, value);
    }
    return value;
  }
}
