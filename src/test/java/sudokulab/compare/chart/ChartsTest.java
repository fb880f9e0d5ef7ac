package sudokulab.compare.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.compare.Fakes.except;
import static sudokulab.compare.Fakes.taking;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.ComparisonRun;
import sudokulab.compare.Fakes;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;
import sudokulab.io.chart.Axis;
import sudokulab.io.chart.Chart;
import sudokulab.io.chart.Figure;
import sudokulab.io.chart.Point;
import sudokulab.io.chart.Series;
import sudokulab.io.report.Block;

/** What the figures show, before they are drawn. */
class ChartsTest {
  private static final String SMALL = "1.3.3.1.2.4.4.2.";

  /** Compares backends on files, each given as its name and then its puzzles. */
  private static Figure figure(
      String chart, Points points, List<String> files, NamedBackend... backends) {
    for (String file : files) {
      String[] words = file.split(" ");
      Fakes.compare(
          Fakes.plan(1, false),
          Fakes.puzzles(Arrays.copyOfRange(words, 1, words.length)),
          trial -> points.add(inFile(words[0], trial)),
          backends);
    }
    Setup setup = new ComparisonRun(List.of(backends), Fakes.plan(1, false)).setup();
    return ((Block.Charts) new Charts(setup, points).one(ChartChoice.parse(chart, setup))).figure();
  }

  private static Figure figure(String chart, List<String> files, NamedBackend... backends) {
    return figure(chart, new Points(), files, backends);
  }

  private static Trial inFile(String name, Trial trial) {
    return new Trial(trial.task().inFile(name), trial.support(), trial.claims(), trial.machines());
  }

  private static List<Series> series(String chart, NamedBackend... backends) {
    return figure(chart, List.of("in " + EASY + " " + HARD), backends).charts().get(0).series();
  }

  @Test
  void theCactusLineRisesAndEndsBeforeTheTimeOuts() {
    List<Series> series =
        series(
            "cactus", taking("a", 90, 10), except("b", EASY, Fakes.timeOut()), Fakes.swapping("c"));
    assertThat(series)
        .map(Series::name)
        .containsExactly(
            "a: geomean 30.0 µs",
            "b: geomean >1.00 ms, 1 out of time",
            "c: 2 unsupported, failed or wrong",
            "time limit, 1s");
    assertThat(series.get(0).line()).containsExactly(new Point(1, 10e3), new Point(2, 90e3));
    assertThat(series.get(1).line()).containsExactly(new Point(1, 1e3));
    assertThat(series.get(1).marks()).containsExactly(new Point(1, 1e3), new Point(2, 1e9, true));
    assertThat(series.get(2).marks()).isEmpty();
  }

  @Test
  void theScatterPlotHasTheNamedPairOnItsAxes() {
    List<Series> series =
        series(
            "scatter:c,a", taking("a", 30, 20), taking("b", 5), except("c", HARD, Fakes.timeOut()));
    assertThat(series.get(0).marks())
        .containsExactly(new Point(1e3, 30e3), new Point(1e9, 20e3, true));
  }

  @Test
  void theDistributionAndTheMeansShowWhereTheTimeWent() {
    assertThat(series("distribution", taking("a", 10, 1000)).get(0).marks())
        .containsExactly(new Point(1e4, 50), new Point(1e6, 50));
    assertThat(series("mean", Fakes.swapping("bad"), taking("a", 10, 70)))
        .flatMap(Series::marks)
        .containsExactly(new Point(40e3, 1), new Point(10e3, 1));
  }

  @Test
  void aTimeLostInStartUpIsDrawnAtTheShortestMeasured() {
    assertThat(series("cactus", taking("a", 20), taking("b", 0, 50)).get(1).line())
        .map(Point::y)
        .containsExactly(20e3, 50e3);
  }

  @Test
  void filesStayApartUnlessTheyHoldOnePuzzleEach() {
    String two = " " + EASY + " " + HARD;
    Figure figure =
        figure("cactus", List.of("x" + two, "p " + EASY, "y" + two, "q " + HARD), taking("a", 1));
    assertThat(figure.charts())
        .map(Chart::title)
        .containsExactly("x", "y", "2 files of one puzzle");
  }

  @Test
  void theSizePlotHasAGeometricMeanForEachSizeOfEachFile() {
    String mixed = String.join(" ", "x", EASY, HARD, SMALL);
    Chart chart = figure("size", List.of(mixed), taking("a", 10, 1000, 5)).charts().get(0);
    assertThat(chart.series().get(0).line())
        .map(point -> point.x() + " " + Math.round(point.y()))
        .containsExactly("4.0 5000", "9.0 100000");

    chart =
        figure("size", List.of(mixed, "dir/y " + EASY + " " + EASY), taking("a", 1))
            .charts()
            .get(0);
    assertThat(chart.x().ticks())
        .map(Axis.Tick::text)
        .containsExactly("4x4\nx", "9x9\nx", "9x9\ny");
  }

  @Test
  void theGivensPlotHasAPointForEachShareOfGivens() {
    String file = "x " + SMALL + " 1.3.3.1.........";
    Chart chart = figure("givens", List.of(file), taking("a", 10, 40)).charts().get(0);
    assertThat(chart.x().ticks()).map(Axis.Tick::text).containsExactly("25%", "50%");
    assertThat(chart.series().get(0).line())
        .map(point -> point.x() + " " + Math.round(point.y()))
        .containsExactly("25.0 40000", "50.0 10000");
  }

  @Test
  void onlyTheLargestFileIsThinnedAndEvenly() {
    Points points = new Points(6 * (81 + 4 * 20));
    Figure figure =
        figure(
            "cactus",
            points,
            List.of("small " + EASY + " " + HARD, "large" + (" " + EASY).repeat(14)),
            taking("a", 1));
    assertThat(figure.charts())
        .map(Chart::title)
        .containsExactly("small", "large (one puzzle in 4)");
    assertThat(points.groups().get(1).puzzles())
        .map(each -> each.task().origin().line())
        .containsExactly(1L, 5L, 9L, 13L);
  }
}
