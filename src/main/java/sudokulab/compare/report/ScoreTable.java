package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.BackendScore.Ratio;
import sudokulab.compare.stats.BackendScore.Times;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Estimate;
import sudokulab.compare.stats.SetScore;
import sudokulab.io.Figures;
import sudokulab.io.report.Cell;
import sudokulab.io.report.Table;

/** The table that every report for people shows. A column with nothing to say is left out. */
final class ScoreTable {
  private record Row(String file, SetScore set, BackendScore score) {
    Cell decided() {
      return Cell.text(
          Figures.count(score.counts().decided()) + "/" + Figures.count(set.puzzles()));
    }

    boolean isTie() {
      return score.ratio() != null && score.ratio().kind() == Ratio.Kind.TIE;
    }
  }

  private record Column(String title, Function<Row, Cell> cell) {}

  /** A time of which less is better, or null if a backend has none. */
  private interface Measure {
    @Nullable Double of(BackendScore score);
  }

  private ScoreTable() {}

  static Table of(Comparison comparison) {
    boolean several = comparison.files().size() > 1;
    List<Row> rows = new ArrayList<>();
    if (several) {
      comparison.files().forEach((file, summary) -> addRows(rows, file, summary));
    }
    addRows(rows, "all files", comparison.overall());
    List<Column> columns = columns(comparison, several);
    return new Table(
        several ? 2 : 1,
        columns.stream().map(Column::title).toList(),
        rows.stream()
            .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList())
            .toList());
  }

  private static void addRows(List<Row> rows, String file, SetScore summary) {
    List<BackendScore> scores = new ArrayList<>(summary.scores());
    if (League.holds(scores)) {
      scores.sort(League.RANKING);
    }
    scores.forEach(score -> rows.add(new Row(file, summary, score)));
  }

  private static List<Column> columns(Comparison comparison, boolean several) {
    List<BackendScore> all = comparison.overall().scores();
    List<Column> columns = new ArrayList<>();
    if (several) {
      columns.add(new Column("file", row -> Cell.text(row.file())));
    }
    columns.add(new Column("backend", row -> Cell.text(row.score().backend().name())));
    columns.add(new Column("decided", Row::decided));
    if (all.stream().anyMatch(score -> score.counts().wrong() > 0)) {
      columns.add(
          new Column("wrong", row -> Cell.figure(Figures.count(row.score().counts().wrong()))));
    }
    columns.add(
        new Column("median", row -> time(row, of(Times::median), ScoreTable::mostlyTimedOut)));
    columns.add(new Column("mean", ScoreTable::mean));
    columns.add(
        new Column(
            "geomean",
            row -> marked(row, time(row, of(Times::geometricMean), ScoreTable::timedOut), "")));
    columns.add(new Column("worst", row -> time(row, of(Times::worst), ScoreTable::timedOut)));
    if (all.stream().anyMatch(score -> score.counts().timedOut() + score.counts().wrong() > 0)) {
      columns.add(new Column("PAR-2", row -> time(row, BackendScore::par2Nanos, score -> false)));
    }
    if (all.stream().anyMatch(score -> score.backend().startUpNanos() != null)) {
      columns.add(new Column("start-up", row -> time(row.score().startUpNanos())));
    }
    if (all.stream().anyMatch(BackendScore::claimsEffort)) {
      columns.add(new Column("own time", row -> time(of(Times::ownNanos).of(row.score()))));
      columns.add(
          reported(
              "own nodes",
              times -> Objects.requireNonNullElse(times.ownNodes(), 0.0),
              nodes -> nodes == 0 ? "-" : Figures.number(nodes)));
    }
    columns.add(reported("build", Times::buildShare, Figures::percent));
    columns.add(reported("nodes", Times::nodes, Figures::number));
    columns.add(new Column("ratio", ScoreTable::ratio));
    columns.removeIf(column -> League.holds(all) && League.LEFT_OUT.contains(column.title()));
    return columns;
  }

  private static Measure of(Function<Times, @Nullable Double> figure) {
    return score -> score.times() == null ? null : figure.apply(score.times());
  }

  private static boolean timedOut(BackendScore score) {
    return score.counts().timedOut() > 0;
  }

  private static boolean mostlyTimedOut(BackendScore score) {
    return score.times() != null && 2 * score.counts().timedOut() > score.times().puzzles();
  }

  /** From another program, 0 means that it does not report the figure. */
  private static Column reported(
      String title, ToDoubleFunction<Times> figure, DoubleFunction<String> text) {
    return new Column(
        title,
        row -> {
          Times times = row.score().times();
          return times == null
                  || (figure.applyAsDouble(times) == 0
                      && row.score().backend().startUpNanos() != null)
              ? Cell.NOTHING
              : Cell.figure(text.apply(figure.applyAsDouble(times)));
        });
  }

  /** No solve takes no time, but a program's can vanish in its start-up. */
  private static Cell time(@Nullable Number nanos) {
    return nanos == null || nanos.doubleValue() < 1
        ? Cell.NOTHING
        : Cell.figure(Figures.time(nanos.doubleValue()));
  }

  /** The lowest time among the ranked backends is the best, unless it is rough or only a bound. */
  private static Cell time(Row row, Measure measure, Predicate<BackendScore> isLowerBound) {
    BackendScore score = row.score();
    Cell cell = time(measure.of(score));
    if (cell.equals(Cell.NOTHING)) {
      return cell;
    }
    if (isLowerBound.test(score)) {
      return cell.between(">", "");
    }
    List<BackendScore> ranked = row.set().ranking();
    Optional<Double> lowest =
        ranked.stream().map(measure::of).filter(Objects::nonNull).min(Double::compare);
    return cell.best(
        ranked.contains(score) && !score.isRough() && cell.equals(time(lowest.orElse(null))));
  }

  private static Cell mean(Row row) {
    Cell cell = time(row, of(times -> times.mean().value()), ScoreTable::timedOut);
    Estimate mean = row.score().times() == null ? null : row.score().times().mean();
    if (mean == null || mean.interval() == null) {
      return marked(row, cell, "");
    }
    String margin =
        mean.isVague() ? "?" : Figures.percent(mean.interval().high() / mean.value() - 1);
    return marked(row, cell.best(cell.best() || row.isTie()), "±" + margin);
  }

  /** Marks a mean that leaves out puzzles, and adds its interval. */
  private static Cell marked(Row row, Cell mean, String interval) {
    boolean partial = row.score().counts().errors() + row.score().counts().unsupported() > 0;
    return mean.number().isEmpty() ? Cell.NOTHING : mean.between(partial ? "*" : "", interval);
  }

  private static Cell ratio(Row row) {
    Ratio ratio = row.score().ratio();
    if (ratio == null || row.set().ratiosAreNoise()) {
      return Cell.NOTHING;
    }
    Estimate.Interval interval = ratio.estimate().interval();
    String after =
        interval == null
            ? ""
            : ratio.estimate().isVague()
                ? "(?)"
                : "("
                    + Figures.number(interval.low())
                    + "-"
                    + Figures.number(interval.high())
                    + ")";
    String before =
        switch (ratio.kind()) {
          case FASTEST, SLOWER -> "";
          case TIE -> "tie ";
          case AT_LEAST -> ">";
          case CAPPED -> "~";
        };
    return Cell.figure(Figures.number(ratio.estimate().value()) + "x")
        .between(before, after)
        .best(mean(row).best());
  }
}
