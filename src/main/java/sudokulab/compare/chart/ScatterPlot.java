package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import sudokulab.compare.chart.Points.Group;
import sudokulab.compare.chart.Points.Time;
import sudokulab.compare.chart.Points.Timed;
import sudokulab.compare.model.Task;
import sudokulab.io.Printable;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;
import sudokulab.io.report.Block;
import sudokulab.io.report.ScatterData;

/** One backend's time against another's, with a mark for each puzzle. */
final class ScatterPlot {
  private ScatterPlot() {}

  static Figure of(ChartData data, int across, int up) {
    return figure(data, across, up, List.of(across, up));
  }

  /** A page can switch to any pair of backends, so its axes span the times of them all. */
  static Block forPage(ChartData data) {
    List<Integer> best =
        data.timedBackends().stream().sorted(Comparator.comparing(data::isBatch)).toList();
    DoubleSummaryStatistics range = data.range(data.backends());
    ScatterData choices =
        new ScatterData(
            data.backends().stream().map(data::name).toList(),
            data.backends().stream().map(each -> axis(data, each, range).label()).toList(),
            best.get(0),
            best.get(1),
            data.groups().stream()
                .map(group -> group.puzzles().stream().map(each -> row(data, each)).toList())
                .toList());
    return new Block.Charts(figure(data, best.get(0), best.get(1), data.backends()), choices);
  }

  private static Figure figure(ChartData data, int across, int up, List<Integer> spanned) {
    DoubleSummaryStatistics range = data.range(spanned);
    Axis x = axis(data, across, range);
    List<Series> guides = new ArrayList<>();
    List<Point> diagonal = List.of(new Point(x.min(), x.min()), new Point(x.max(), x.max()));
    guides.add(new Series("equal times", Series.GUIDE, diagonal, List.of()));
    guides.addAll(
        data.limitLines(
            spanned,
            limit ->
                List.of(
                    new Point(x.min(), limit),
                    new Point(limit, limit),
                    new Point(limit, x.min()))));
    return data.figure(
        "scatter",
        "One against another",
        "A mark for each puzzle. Below the diagonal, the backend on the vertical axis is faster.",
        group -> {
          boolean whole = spanned.stream().allMatch(group::isWhole);
          String name = whole ? "one puzzle" : "one puzzle, unless a backend was wrong or failed";
          Series marks = new Series(name, 0, List.of(), marks(data, group, across, up));
          return new Chart(
              group.title(),
              x,
              axis(data, up, range),
              Stream.concat(Stream.of(marks), guides.stream()).toList());
        });
  }

  private static List<Point> marks(ChartData data, Group group, int across, int up) {
    List<Point> marks = new ArrayList<>();
    for (Timed puzzle : group.puzzles()) {
      Time x = puzzle.times().get(across).orElse(null);
      Time y = puzzle.times().get(up).orElse(null);
      if (x != null && y != null) {
        marks.add(new Point(data.nanos(x), data.nanos(y), x.timedOut() || y.timedOut()));
      }
    }
    return marks;
  }

  private static Axis axis(ChartData data, int backend, DoubleSummaryStatistics range) {
    return Axis.time("time of " + data.name(backend), range);
  }

  private static ScatterData.Row row(ChartData data, Timed puzzle) {
    Task task = puzzle.task();
    return new ScatterData.Row(
        Printable.of(task.origin().toString()),
        task.puzzle().rules(),
        task.symbols().line(task.puzzle().givens()),
        puzzle.times().stream()
            .map(
                each ->
                    each.map(time -> Math.round(data.nanos(time)) * (time.timedOut() ? -1 : 1))
                        .orElse(0L))
            .toList());
  }
}
