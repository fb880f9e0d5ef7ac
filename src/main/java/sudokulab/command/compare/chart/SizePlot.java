package sudokulab.command.compare.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.command.compare.chart.Points.Group;
import sudokulab.command.compare.chart.Points.Time;
import sudokulab.command.compare.chart.Points.Timed;
import sudokulab.command.compare.stats.GeometricMean;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;

/** Time against the size of the grid. Each size in each file is a point of its own. */
final class SizePlot {
  /** The puzzles of one size in one file. */
  private record Part(int size, Group group) {
    String name() {
      return size + "x" + size;
    }
  }

  private SizePlot() {}

  static Figure of(ChartData data) {
    List<Part> parts = new ArrayList<>();
    for (Group group : data.groups()) {
      Map<Integer, List<Timed>> sizes =
          group.puzzles().stream()
              .collect(Collectors.groupingBy(each -> each.task().puzzle().size()));
      sizes.forEach(
          (size, puzzles) ->
              parts.add(new Part(size, new Group(group.name(), group.stride(), puzzles))));
    }
    parts.sort(Comparator.comparingInt(Part::size));
    Axis x = sizes(parts);
    List<Series> series = new ArrayList<>();
    data.backends().forEach(backend -> series.add(series(data, backend, parts, x)));
    series.addAll(
        data.limitLines(
            data.backends(),
            limit -> List.of(new Point(x.min(), limit), new Point(x.max(), limit))));
    DoubleSummaryStatistics range =
        series.stream()
            .flatMap(each -> Stream.concat(each.line().stream(), each.marks().stream()))
            .mapToDouble(Point::y)
            .summaryStatistics();
    String title = "Time against size";
    return new Figure(
        "size",
        title,
        "Geometric means. A point is left out if the backend was wrong or failed on some puzzle.",
        List.of(new Chart(title, x, Axis.time("geomean time", range), series)));
  }

  /** Two files of one size cannot share a place on a scale, so they stand side by side. */
  private static Axis sizes(List<Part> parts) {
    if (parts.isEmpty() || parts.stream().map(Part::size).distinct().count() < parts.size()) {
      return Axis.categories(
          "grid size (cells), and file",
          parts.stream()
              .map(part -> part.name() + "\n" + part.group().name().replaceFirst(".*[/\\\\]", ""))
              .toList());
    }
    return new Axis(
        "grid size (cells, log scale)",
        true,
        parts.get(0).size() / 1.15,
        parts.get(parts.size() - 1).size() * 1.15,
        parts.stream().map(part -> new Axis.Tick(part.size(), part.name())).toList());
  }

  private static Series series(ChartData data, int backend, List<Part> parts, Axis x) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Group group = parts.get(i).group();
      List<Time> times = group.times(backend);
      Double mean = GeometricMean.of(times.stream().mapToDouble(data::nanos));
      if (mean != null && group.isWhole(backend)) {
        points.add(
            new Point(x.ticks().get(i).value(), mean, times.stream().anyMatch(Time::timedOut)));
      }
    }
    // A line across a gap would suggest a time that was not measured.
    long spanned = x.ticks().stream().filter(tick -> isWithin(tick.value(), points)).count();
    return new Series(
        data.name(backend), backend, spanned == points.size() ? points : List.of(), points);
  }

  private static boolean isWithin(double x, List<Point> points) {
    return !points.isEmpty() && points.get(0).x() <= x && x <= points.get(points.size() - 1).x();
  }
}
