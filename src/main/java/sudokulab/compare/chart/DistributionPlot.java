package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import sudokulab.compare.chart.Points.Group;
import sudokulab.compare.chart.Points.Time;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;

/** The share of the puzzles that took each time. */
final class DistributionPlot {
  private static final double BINS_PER_DECADE = 5;

  private DistributionPlot() {}

  static Figure of(ChartData data) {
    List<Integer> backends = data.backends().stream().filter(each -> !data.isBatch(each)).toList();
    Axis x = Axis.time("time per puzzle", data.range(backends));
    return data.figure(
        "distribution",
        "Distribution of times",
        "The share of puzzles that took each time. Batches have no time per puzzle.",
        group -> {
          List<Series> series = new ArrayList<>();
          backends.forEach(backend -> series.add(series(data, group, backend, x)));
          double most =
              series.stream()
                  .flatMap(each -> each.line().stream())
                  .mapToDouble(Point::y)
                  .max()
                  .orElse(1);
          Axis y = Axis.linear("share of puzzles (%)", Math.ceil(most / 10) * 10);
          series.addAll(
              data.limitLines(
                  backends, limit -> List.of(new Point(limit, 0), new Point(limit, y.max()))));
          return new Chart(group.title(), x, y, series);
        });
  }

  private static Series series(ChartData data, Group group, int backend, Axis x) {
    TreeMap<Long, List<Time>> bins = new TreeMap<>();
    for (Time time : group.times(backend)) {
      long bin = Math.round(Math.log10(data.nanos(time)) * BINS_PER_DECADE);
      bins.computeIfAbsent(bin, key -> new ArrayList<>()).add(time);
    }
    List<Point> line = new ArrayList<>();
    if (!bins.isEmpty()) {
      for (long bin = bins.firstKey() - 1; bin <= bins.lastKey() + 1; bin++) {
        List<Time> times = bins.getOrDefault(bin, List.of());
        double nanos =
            Math.max(x.min(), Math.min(x.max(), Math.pow(10, (double) bin / BINS_PER_DECADE)));
        double percent = 100.0 * times.size() / group.puzzles().size();
        line.add(new Point(nanos, percent, times.stream().anyMatch(Time::timedOut)));
      }
    }
    return new Series(
        data.name(backend), backend, line, line.stream().filter(point -> point.y() > 0).toList());
  }
}
