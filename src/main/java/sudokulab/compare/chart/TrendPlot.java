package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.compare.chart.Points.Group;
import sudokulab.compare.chart.Points.Time;
import sudokulab.compare.chart.Points.Timed;
import sudokulab.compare.stats.GeometricMean;
import sudokulab.grid.Puzzle;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;

/** Time against a measure of the puzzles. Each value in each file is a point of its own. */
enum TrendPlot {
  SIZE("size", "grid size (cells)") {
    @Override
    int measure(Puzzle puzzle) {
      return puzzle.size();
    }

    @Override
    String label(int size) {
      return size + "x" + size;
    }

    @Override
    Axis scale(int least, int most, List<Axis.Tick> ticks) {
      return new Axis("grid size (cells, log scale)", true, least / 1.15, most * 1.15, ticks);
    }
  },

  GIVENS("givens", "givens (share of the cells)") {
    @Override
    int measure(Puzzle puzzle) {
      return Math.round(100f * puzzle.givens().filledCount() / puzzle.givens().cellCount());
    }

    @Override
    String label(int percent) {
      return percent + "%";
    }

    @Override
    Axis scale(int least, int most, List<Axis.Tick> ticks) {
      return new Axis("givens (share of the cells)", false, least - 2, most + 2, ticks);
    }
  };

  /** The puzzles of one value in one file. */
  private record Part(int value, Group group) {}

  private final String subject;
  private final String axisName;

  TrendPlot(String subject, String axisName) {
    this.subject = subject;
    this.axisName = axisName;
  }

  abstract int measure(Puzzle puzzle);

  abstract String label(int value);

  abstract Axis scale(int least, int most, List<Axis.Tick> ticks);

  Figure of(ChartData data) {
    List<Part> parts = new ArrayList<>();
    for (Group group : data.groups()) {
      Map<Integer, List<Timed>> byValue =
          group.puzzles().stream()
              .collect(Collectors.groupingBy(each -> measure(each.task().puzzle())));
      byValue.forEach(
          (value, puzzles) ->
              parts.add(new Part(value, new Group(group.name(), group.stride(), puzzles))));
    }
    parts.sort(Comparator.comparingInt(Part::value));
    Axis x = axis(parts);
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
    String title = "Time against " + subject;
    return new Figure(
        subject,
        title,
        "Geometric means. A point is left out if the backend was wrong or failed on some puzzle.",
        List.of(new Chart(title, x, Axis.time("geomean time", range), series)));
  }

  /** Two files with one value cannot share a place on a scale, so they stand side by side. */
  private Axis axis(List<Part> parts) {
    if (parts.isEmpty() || parts.stream().map(Part::value).distinct().count() < parts.size()) {
      return Axis.categories(
          axisName + ", and file",
          parts.stream()
              .map(
                  part ->
                      label(part.value())
                          + "\n"
                          + part.group().name().replaceFirst(".*[/\\\\]", ""))
              .toList());
    }
    return scale(
        parts.get(0).value(),
        parts.get(parts.size() - 1).value(),
        parts.stream().map(part -> new Axis.Tick(part.value(), label(part.value()))).toList());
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
