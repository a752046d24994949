package dev.poarx.forecast.internal.distribution;

/** Numbers runs of counts in ascending order. Some numbers may stand for no count. */
interface Bins {
  /** Above any count, and any sum of counts. */
  long BEYOND = 1L << 60;

  /** Each count is its own bin. */
  Bins SINGLE = new Single();

  /** The bin of a count that is at least 0. */
  long index(long count);

  /** The least count in this bin or a later one. */
  long start(long index);

  /** Single counts. */
  record Single() implements Bins {
    @Override
    public long index(long count) {
      return count;
    }

    @Override
    public long start(long index) {
      return index;
    }
  }

  /**
   * Single counts within 1024 of zero and of a centre. Further out, a bin is at most 1/512 of its
   * distance from the nearer of the two, so that any spread needs only some thousands of bins.
   */
  record Widening(long centre) implements Bins {
    static final int SINGLES = 1024;
    private static final int BITS = 9;

    @Override
    public long index(long count) {
      if (centre == 0) {
        return scale(count);
      }
      return scale(count) + (count >= centre ? scale(count - centre) : -scale(centre - count));
    }

    @Override
    public long start(long index) {
      if (centre == 0 && index <= SINGLES) {
        return index;
      }
      return new Interval(0, BEYOND).firstThat(count -> index(count) >= index);
    }

    private static long scale(long distance) {
      if (distance < SINGLES) {
        return distance;
      }
      int shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(distance) - BITS;
      return ((long) shift << BITS) + (distance >> shift);
    }
  }
}
