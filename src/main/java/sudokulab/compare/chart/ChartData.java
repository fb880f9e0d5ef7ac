package sudokulab.compare.chart;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.compare.chart.Points.Group;
import sudokulab.compare.chart.Points.Time;
import sudokulab.compare.chart.Points.Timed;
import sudokulab.compare.model.Setup;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;

/** The times that the figures of a comparison show, and what all those figures share. */
final class ChartData {
  private final Setup setup;
  private final List<Group> groups;
  private final double shortest;

  ChartData(Setup setup, List<Group> groups) {
    this.setup = setup;
    this.groups = groups;
    this.shortest =
        times(backends()).mapToDouble(Time::nanos).filter(nanos -> nanos >= 1).min().orElse(1e6);
  }

  List<Group> groups() {
    return groups;
  }

  Stream<Timed> puzzles() {
    return groups.stream().flatMap(group -> group.puzzles().stream());
  }

  /** Returns the position of every backend. */
  List<Integer> backends() {
    return IntStream.range(0, setup.backends().size()).boxed().toList();
  }

  List<Integer> timedBackends() {
    return backends().stream().filter(each -> times(List.of(each)).findAny().isPresent()).toList();
  }

  boolean isBatch(int backend) {
    return setup.backends().get(backend).batch();
  }

  String name(int backend) {
    return Printable.of(setup.name(backend)) + (isBatch(backend) ? " (batch mean)" : "");
  }

  /** A log axis has no place for a time that was lost in a program's start-up. */
  double nanos(Time time) {
    return Math.max(shortest, time.nanos());
  }

  /** Returns the range of some backends' times, and of the limits that they reached. */
  DoubleSummaryStatistics range(List<Integer> backends) {
    DoubleSummaryStatistics range = times(backends).mapToDouble(this::nanos).summaryStatistics();
    limits(backends).forEach(limit -> range.accept((double) limit.toNanos()));
    return range;
  }

  /** Returns a line, made from its nanoseconds, for each time limit that some backends reached. */
  List<Series> limitLines(List<Integer> backends, DoubleFunction<List<Point>> line) {
    return limits(backends)
        .map(
            limit ->
                new Series(
                    "time limit, " + Figures.typed(limit),
                    Series.LIMIT,
                    line.apply((double) limit.toNanos()),
                    List.of()))
        .toList();
  }

  /** Returns a figure with a chart for each group. */
  Figure figure(String name, String title, String caption, Function<Group, Chart> chart) {
    return new Figure(name, title, caption, groups.stream().map(chart).toList());
  }

  private Stream<Duration> limits(List<Integer> backends) {
    return backends.stream()
        .filter(backend -> times(List.of(backend)).anyMatch(Time::timedOut))
        .map(backend -> setup.plan(backend).limits().time())
        .distinct();
  }

  private Stream<Time> times(List<Integer> backends) {
    return puzzles()
        .flatMap(puzzle -> backends.stream().flatMap(i -> puzzle.times().get(i).stream()));
  }
}
