package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.compare.chart.Points.Group;
import sudokulab.compare.chart.Points.Time;
import sudokulab.compare.stats.GeometricMean;
import sudokulab.io.Figures;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;

/** Each backend's times in rising order, as the SAT Competition shows them. */
final class CactusPlot {
  private static final int LINE_POINTS = 300;
  private static final int MARKS = 12;

  private CactusPlot() {}

  static Figure of(ChartData data) {
    Axis y = Axis.time("time per puzzle", data.range(data.backends()));
    return data.figure(
        "cactus",
        "Cactus plot",
        "Each backend's puzzles, from its quickest to its slowest. A lower and longer line is better.",
        group -> {
          Axis x =
              Axis.linear("number of puzzles", (double) (group.puzzles().size() * group.stride()));
          List<Series> series = new ArrayList<>();
          data.backends().forEach(backend -> series.add(series(data, group, backend)));
          series.addAll(
              data.limitLines(
                  data.backends(),
                  limit -> List.of(new Point(0, limit), new Point(x.max(), limit))));
          return new Chart(group.title(), x, y, series);
        });
  }

  /** The line ends with the last puzzle that was solved. The time-outs follow as hollow marks. */
  private static Series series(ChartData data, Group group, int backend) {
    List<Time> times = new ArrayList<>(group.times(backend));
    times.sort(Comparator.comparing(Time::timedOut).thenComparingDouble(Time::nanos));
    List<Point> solved = new ArrayList<>();
    List<Point> late = new ArrayList<>();
    for (int i = 0; i < times.size(); i++) {
      Time time = times.get(i);
      (time.timedOut() ? late : solved)
          .add(new Point((i + 1.0) * (double) group.stride(), data.nanos(time), time.timedOut()));
    }
    List<Point> marks = new ArrayList<>(spread(solved, MARKS));
    marks.addAll(spread(late, MARKS));
    return new Series(
        legend(data, group, backend, late.size()), backend, spread(solved, LINE_POINTS), marks);
  }

  private static String legend(ChartData data, Group group, int backend, int timedOut) {
    List<Time> times = group.times(backend);
    int missing = group.puzzles().size() - times.size();
    Double mean = GeometricMean.of(times.stream().mapToDouble(Time::nanos));
    List<String> parts = new ArrayList<>();
    if (mean != null && missing == 0 && !data.isBatch(backend)) {
      parts.add("geomean " + (timedOut > 0 ? ">" : "") + Figures.time(mean));
    }
    if (timedOut > 0) {
      parts.add(Figures.count(timedOut * group.stride()) + " out of time");
    }
    if (missing > 0) {
      parts.add(Figures.count(missing * group.stride()) + " unsupported, failed or wrong");
    }
    return data.name(backend) + (parts.isEmpty() ? "" : ": " + String.join(", ", parts));
  }

  /** Returns at most so many of the points, evenly spaced, with the first and the last. */
  private static List<Point> spread(List<Point> points, int most) {
    return points.size() <= most
        ? points
        : IntStream.range(0, most)
            .mapToObj(i -> points.get(i * (points.size() - 1) / (most - 1)))
            .toList();
  }
}
