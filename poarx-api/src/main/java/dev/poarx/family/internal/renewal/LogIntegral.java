package dev.poarx.family.internal.renewal;

import dev.poarx.error.NumericalException;
import dev.poarx.family.internal.marginal.Elementary;

/**
 * The logarithm of an integral over the logit z of a share between 0 and 1.
 *
 * <p>It is the trapezoid rule in w, where z = 4 sinh(w / 4). The step is halved only where the
 * integrand matters, so a peak costs about the same however narrow it is, and there may be several.
 */
final class LogIntegral {
  /** The logarithm of the integrand, given those of the share and of one less the share. */
  @FunctionalInterface
  interface Integrand {
    double at(double logShare, double logRest);
  }

  private static final int WIDEST = 40;
  private static final int MOST_NODES = 20_000;
  private static final double LEAST_STEP = 0x1p-40;
  private static final double NEGLIGIBLE = 25;
  private static final int TABULATED = 64;
  private static final Node[] NODES = new Node[WIDEST * TABULATED + 1];

  private final Integrand integrand;
  private long[] places = {};
  private double[] values = {};
  private int size;
  private double step = 1;
  private double top = Double.NEGATIVE_INFINITY;

  private record Node(double logLarger, double logSmaller, double logJacobian) {
    static Node at(double w) {
      double growth = Math.exp(w / 4);
      double z = 2 * (growth - 1 / growth);
      double logLarger = -Elementary.log1p(Math.exp(-z));
      return new Node(logLarger, logLarger - z, Math.log((growth + 1 / growth) / 2));
    }
  }

  private LogIntegral(Integrand integrand) {
    this.integrand = integrand;
  }

  /** Integrates a function that has at most one peak on either side beyond |z| = reach. */
  static double of(Integrand integrand, double reach) {
    LogIntegral integral = new LogIntegral(integrand);
    integral.scan(reach);
    while (integral.step > LEAST_STEP && integral.size < MOST_NODES) {
      double sum = integral.sumIfConverged();
      if (sum > 0) {
        return integral.top + Math.log(sum * integral.step);
      }
      integral.halve();
    }
    throw new NumericalException("an integral over the waiting time did not converge");
  }

  private void scan(double reach) {
    int half = (int) Math.min(WIDEST, Math.ceil(4 * Math.log(1 + reach / 2)));
    double[] line = new double[2 * WIDEST + 1];
    for (int place = -half; place <= half; place++) {
      line[WIDEST + place] = evaluate(place);
    }
    int last = extend(line, half, 1);
    int first = extend(line, -half, -1);
    size = last - first + 1;
    places = new long[size];
    values = new double[size];
    for (int i = 0; i < size; i++) {
      places[i] = first + i;
      values[i] = line[WIDEST + first + i];
    }
  }

  private int extend(double[] line, int from, int direction) {
    for (int place = from; Math.abs(place) < WIDEST; place += direction) {
      double value = line[WIDEST + place];
      double rise = value - line[WIDEST + place - direction];
      boolean lostInRounding = slack() > 1 && Math.abs(rise) < slack();
      if (lostInRounding || !(rise > 0 || value > top - NEGLIGIBLE)) {
        return place;
      }
      line[WIDEST + place + direction] = evaluate(place + direction);
    }
    throw new NumericalException("the waiting time's density does not fall off in its tails");
  }

  private double evaluate(long place) {
    double w = Math.abs(place * step);
    int index = (int) (w * TABULATED);
    Node node = index == w * TABULATED ? tabulated(index) : Node.at(w);
    double value =
        node.logJacobian
            + (place > 0
                ? integrand.at(node.logLarger, node.logSmaller)
                : integrand.at(node.logSmaller, node.logLarger));
    if (!(value <= top)) {
      if (!Double.isFinite(value)) {
        throw new NumericalException("the waiting time's log-density is " + value);
      }
      top = value;
    }
    return value;
  }

  private static Node tabulated(int index) {
    Node node = NODES[index];
    if (node == null) {
      node = Node.at((double) index / TABULATED);
      NODES[index] = node;
    }
    return node;
  }

  /** The error that a logarithm of this size carries anyway. */
  private double slack() {
    return 1e-11 * Math.abs(top);
  }

  /** The sum of the nodes, or 0 if every second or every third node gives another answer. */
  private double sumIfConverged() {
    for (int i = 1; i < size - 1; i++) {
      if (hidesPeak(i)) {
        return 0;
      }
    }
    double[] parts = new double[6];
    for (int i = 0; i < size; i++) {
      parts[Math.floorMod(places[i], 6)] += Math.exp(values[i] - top);
    }
    double even = parts[0] + parts[2] + parts[4];
    double odd = parts[1] + parts[3] + parts[5];
    double sum = even + odd;
    // The halves alone can agree by chance, when a peak lies midway between two nodes.
    double thirds =
        Math.abs(parts[0] + parts[3] - sum / 3) + Math.abs(parts[1] + parts[4] - sum / 3);
    boolean agree =
        Math.abs(even - odd) <= (1e-6 + slack()) * sum && thirds <= (5e-4 + slack()) * sum;
    return agree ? sum : 0;
  }

  /** Whether a node is a local maximum, too sharp for the step, that may be high enough to matter. */
  private boolean hidesPeak(int i) {
    double value = values[i];
    if (value < values[i - 1] || value < values[i + 1] || places[i + 1] - places[i - 1] > 2) {
      return false;
    }
    double bend = 2 * value - values[i - 1] - values[i + 1];
    return bend > 0.5 + slack() && value + bend > top - NEGLIGIBLE;
  }

  private boolean matters(int i) {
    return values[i] > top - NEGLIGIBLE || (i > 0 && i < size - 1 && hidesPeak(i));
  }

  private void halve() {
    long[] finerPlaces = new long[2 * size];
    double[] finerValues = new double[2 * size];
    int finer = 0;
    step /= 2;
    boolean joined = false;
    boolean here = matters(0);
    for (int i = 0; i < size; i++) {
      boolean next = i + 1 < size && matters(i + 1);
      boolean split = (here || next) && i + 1 < size && places[i + 1] == places[i] + 1;
      if (joined || split) {
        finerPlaces[finer] = 2 * places[i];
        finerValues[finer++] = values[i];
      }
      if (split) {
        finerPlaces[finer] = 2 * places[i] + 1;
        finerValues[finer++] = evaluate(2 * places[i] + 1);
      }
      joined = split;
      here = next;
    }
    places = finerPlaces;
    values = finerValues;
    size = finer;
  }
}
