package dev.poarx.cli.internal.report;

import dev.poarx.cli.internal.output.Numbers;
import dev.poarx.prediction.CountInterval;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.util.Precision;

/** Numbers and names as they stand in sentences. */
final class Words {
  static final int MOST_NAMES = 3;

  private Words() {}

  /** "a, b and c". */
  static String and(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Some of a model's series: by name while they are few. */
  static String series(List<String> names, int all) {
    if (names.size() <= MOST_NAMES) {
      return and(names);
    }
    return names.size() == all
        ? "all " + all + " series"
        : names.get(0) + ", " + names.get(1) + " and " + (names.size() - 2) + " other series";
  }

  static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String counted(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Three significant digits, or all the whole ones. */
  static String number(double number) {
    double size = Math.abs(number);
    if (size >= 999.5 && size < 1e12) {
      return minus(whole(Math.round(number)));
    }
    int decimals = size == 0 ? 0 : (int) Math.max(0, 2 - Math.floor(Math.log10(size)));
    return minus(Numbers.fixed(number, decimals));
  }

  static String fixed(double number, int decimals) {
    return minus(Numbers.fixed(Precision.round(number, decimals), decimals));
  }

  private static String minus(String number) {
    return number.replace('-', '−');
  }

  /** A measured share, as in "93.5%". */
  static String share(double share) {
    return Double.isNaN(share) ? "−" : fixed(100 * share, 1) + "%";
  }

  /** A chosen level, as in "95%". */
  static String level(double level) {
    return Numbers.percent(level) + "%";
  }

  static String range(CountInterval interval) {
    return whole(interval.lower()) + " to " + whole(interval.upper());
  }

  /** The shipped families as a reader knows them; others go by their names. */
  static String marginal(String name) {
    return switch (name) {
      case "poisson" -> "Poisson";
      case "negbin" -> "negative binomial";
      case "zip" -> "zero-inflated Poisson";
      case "weibull" -> "Weibull renewal";
      default -> name;
    };
  }

  static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
