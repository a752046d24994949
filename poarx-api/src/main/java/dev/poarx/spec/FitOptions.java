package dev.poarx.spec;

import dev.poarx.error.InvalidInputException;
import java.util.Objects;

/** How to fit. It is immutable; each {@code with} method returns a copy. */
public final class FitOptions {
  private static final int MIN_REPLICATES = 10;
  private static final int MAX_REPLICATES = 100_000;
  private static final FitOptions DEFAULTS =
      new FitOptions(Method.IFM, StandardErrors.SANDWICH, 200, 1);

  private final Method method;
  private final StandardErrors standardErrors;
  private final int replicates;
  private final long seed;

  private FitOptions(Method method, StandardErrors standardErrors, int replicates, long seed) {
    this.method = Objects.requireNonNull(method);
    this.standardErrors = Objects.requireNonNull(standardErrors);
    this.replicates = replicates;
    this.seed = seed;
  }

  /** IFM with sandwich errors; for a bootstrap, 200 replicates and the seed 1. */
  public static FitOptions defaults() {
    return DEFAULTS;
  }

  /** Sets how the coefficients are estimated. */
  public FitOptions withMethod(Method method) {
    return new FitOptions(method, standardErrors, replicates, seed);
  }

  /** Sets how the covariance of the estimates is found. */
  public FitOptions withStandardErrors(StandardErrors standardErrors) {
    return new FitOptions(method, standardErrors, replicates, seed);
  }

  /** Sets the number of a bootstrap's refits, from 10 to 100,000. */
  public FitOptions withReplicates(int replicates) {
    if (replicates < MIN_REPLICATES || replicates > MAX_REPLICATES) {
      throw new InvalidInputException(
          "--replicates must be from "
              + MIN_REPLICATES
              + " to "
              + MAX_REPLICATES
              + ", not "
              + replicates
              + ".");
    }
    return new FitOptions(method, standardErrors, replicates, seed);
  }

  /** Sets the seed of a bootstrap. */
  public FitOptions withSeed(long seed) {
    return new FitOptions(method, standardErrors, replicates, seed);
  }

  /** How the coefficients are estimated. */
  public Method method() {
    return method;
  }

  /** How the covariance of the estimates is found. */
  public StandardErrors standardErrors() {
    return standardErrors;
  }

  /** The number of a bootstrap's refits. */
  public int replicates() {
    return replicates;
  }

  /** The seed of a bootstrap. */
  public long seed() {
    return seed;
  }
}
