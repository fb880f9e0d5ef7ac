package sudokulab.io.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sudokulab.io.Figures;

/** One axis of a chart, from {@code min} to {@code max}. */
public record Axis(String label, boolean log, double min, double max, List<Tick> ticks) {
  /** A labelled place on an axis. The text may have two lines. */
  public record Tick(double value, String text) {}

  /** Returns an axis from 0, with round whole numbers as its ticks. */
  public static Axis linear(String label, double most) {
    double max = Math.max(1, most);
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, max / 5))));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(n -> n * power)
            .filter(n -> max / n <= 5)
            .min()
            .orElseThrow();
    List<Tick> ticks = new ArrayList<>();
    for (long value = 0; value <= max; value += (long) step) {
      ticks.add(new Tick((double) value, Figures.count(value)));
    }
    return new Axis(label, false, 0, max * 1.03, ticks);
  }

  /** Returns a log axis around some nanoseconds, in one unit. It spans at least a factor of ten. */
  public static Axis time(String what, DoubleSummaryStatistics nanos) {
    double least = nanos.getCount() == 0 ? 1e6 : nanos.getMin();
    double most = nanos.getCount() == 0 ? 1e6 : nanos.getMax();
    double margin = Math.max(1.5, Math.sqrt(10 * least / most));
    double min = least / margin;
    double max = most * margin;
    int unit =
        Math.min(Figures.TIME_UNITS.size() - 1, (int) ((Math.log10(least * most) / 2 + 1) / 3));
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.log10(min); power <= Math.log10(max); power++) {
      for (int digit : max / min < 300 ? List.of(1, 2, 5) : List.of(1)) {
        double value = digit * Math.pow(10, power);
        BigDecimal shown = BigDecimal.valueOf(digit).movePointRight(power - 3 * unit);
        if (min <= value && value <= max) {
          ticks.add(new Tick(value, Figures.exactly(shown)));
        }
      }
    }
    return new Axis(
        what + " (" + Figures.TIME_UNITS.get(unit) + ", log scale)", true, min, max, ticks);
  }

  /** Returns an axis with a name at 0, the next at 1, and so on. */
  public static Axis categories(String label, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Axis(label, false, -0.5, names.size() - 0.5, ticks);
  }

  /** Returns the same axis in the other direction. */
  public Axis reversed() {
    return new Axis(label, log, max, min, ticks);
  }

  /** Returns how far along the axis a value is, from 0 to 1. */
  public double share(double value) {
    return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }
}
