package sudokulab.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Writes numbers for people, alike in every locale. */
public final class Figures {
  /** The units of time, each a thousand times the one before. */
  public static final List<String> TIME_UNITS = List.of("ns", "µs", "ms", "s");

  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Figures() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count with its noun, such as "1 puzzle" or "1,465 puzzles". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun(count, noun);
  }

  /** Returns the same with no commas, as messages that programs may read have it. */
  public static String plural(long count, String noun) {
    return count + " " + noun(count, noun);
  }

  private static String noun(long count, String noun) {
    return count == 1 ? noun : noun + (noun.endsWith("s") ? "es" : "s");
  }

  /** Returns a number with three digits, or with all of them before the point. */
  public static String number(double value) {
    double rounded = new BigDecimal(value).round(THREE_DIGITS).doubleValue();
    return String.format(
        Locale.ROOT, rounded < 10 ? "%.2f" : rounded < 100 ? "%.1f" : "%,.0f", value);
  }

  /** Returns a number with all of its digits, and commas between the thousands. */
  public static String exactly(BigDecimal value) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  /** Returns a limit exactly, in seconds and with no unit. */
  public static String seconds(Duration time) {
    return scaled(time, 9);
  }

  /** Returns a limit as it is typed in an option, such as {@code 500ms}. */
  public static String typed(Duration time) {
    return time.toNanosPart() == 0 ? seconds(time) + "s" : scaled(time, 6) + "ms";
  }

  private static String scaled(Duration time, int scale) {
    return BigDecimal.valueOf(time.toNanos(), scale).stripTrailingZeros().toPlainString();
  }

  /** Returns a measured time, to three digits. */
  public static String time(double nanos) {
    int unit = 0;
    double value = nanos;
    while (value >= 999.5 && unit < TIME_UNITS.size() - 1) {
      value /= 1000;
      unit++;
    }
    return (unit == 0 ? count(Math.round(value)) : number(value)) + " " + TIME_UNITS.get(unit);
  }

  public static String percent(double share) {
    return String.format(
        Locale.ROOT, share > 0 && share < 0.095 ? "%.1f%%" : "%.0f%%", 100 * share);
  }

  /** Returns a number for a program to read: no exponent, no grouping, at most three decimals. */
  public static BigDecimal plain(double value) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return rounded.setScale(Math.max(1, rounded.scale()));
  }
}
