package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import sudokulab.compare.chart.Points.Group;
import sudokulab.compare.chart.Points.Time;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;

/** A row for each backend, with its mean time and the part of it that built the model. */
final class MeanPlot {
  private MeanPlot() {}

  static Figure of(ChartData data) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Group group : data.groups()) {
      series(data, group).forEach(each -> each.marks().forEach(mark -> range.accept(mark.x())));
    }
    Axis x = Axis.time("mean time", range);
    return data.figure(
        "mean",
        "Solving and building",
        "Each backend's mean time. A backend is left out if it was wrong or failed on some puzzle.",
        group -> {
          List<String> names =
              data.backends().stream()
                  .map(each -> data.name(each) + (group.isWhole(each) ? "" : " (left out)"))
                  .toList();
          return new Chart(
              group.title(), x, Axis.categories("backend", names).reversed(), series(data, group));
        });
  }

  private static List<Series> series(ChartData data, Group group) {
    List<Point> solving = new ArrayList<>();
    List<Point> building = new ArrayList<>();
    for (int backend : data.backends()) {
      if (group.isWhole(backend)) {
        List<Time> times = group.times(backend);
        double mean = times.stream().mapToDouble(data::nanos).average().orElseThrow();
        solving.add(new Point(mean, backend, times.stream().anyMatch(Time::timedOut)));
        double build = times.stream().mapToDouble(Time::buildNanos).average().orElseThrow();
        if (build >= 1) {
          building.add(new Point(build, backend));
        }
      }
    }
    return List.of(
        new Series("the whole solve", 0, List.of(), solving),
        new Series("of that, building the model", 1, List.of(), building));
  }
}
