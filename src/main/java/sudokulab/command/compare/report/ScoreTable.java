package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.command.compare.stats.BackendScore;
import sudokulab.command.compare.stats.BackendScore.Ratio;
import sudokulab.command.compare.stats.BackendScore.Times;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.command.compare.stats.Estimate;
import sudokulab.command.compare.stats.SetScore;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.write.Table;

/** The table that every report for people shows. A column with nothing to say is left out. */
final class ScoreTable {
  private static final String NOTHING = "-";

  private record Row(String file, SetScore set, BackendScore score) {
    String decided() {
      return Figures.count(score.counts().decided()) + "/" + Figures.count(set.puzzles());
    }
  }

  private record Column(String title, Function<Row, String> cell) {}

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
      columns.add(new Column("file", row -> Printable.of(row.file())));
    }
    columns.add(new Column("backend", row -> Printable.of(row.score().backend().name())));
    columns.add(new Column("decided", Row::decided));
    if (all.stream().anyMatch(score -> score.counts().wrong() > 0)) {
      columns.add(new Column("wrong", row -> Figures.count(row.score().counts().wrong())));
    }
    columns.add(
        timed(
            "median",
            (score, times) ->
                bounded(times.median(), 2 * score.counts().timedOut() > times.puzzles())));
    columns.add(timed("mean", ScoreTable::mean));
    columns.add(
        timed("worst", (score, times) -> bounded(times.worst(), score.counts().timedOut() > 0)));
    if (all.stream().anyMatch(score -> score.counts().timedOut() + score.counts().wrong() > 0)) {
      columns.add(new Column("PAR-2", row -> bounded(row.score().par2Nanos(), false)));
    }
    if (all.stream().anyMatch(score -> score.backend().startUpNanos() != null)) {
      columns.add(new Column("start-up", row -> bounded(row.score().startUpNanos(), false)));
    }
    columns.add(reported("build", Times::buildShare, Figures::percent));
    columns.add(reported("nodes", Times::nodes, Figures::number));
    columns.add(
        new Column(
            "ratio", row -> row.set().ratiosAreNoise() ? NOTHING : ratio(row.score().ratio())));
    columns.removeIf(column -> League.holds(all) && League.LEFT_OUT.contains(column.title()));
    return columns;
  }

  private static Column timed(String title, BiFunction<BackendScore, Times, String> cell) {
    return new Column(
        title,
        row -> {
          Times times = row.score().times();
          return times == null ? NOTHING : cell.apply(row.score(), times);
        });
  }

  /** From another program, 0 means that it does not report the figure. */
  private static Column reported(
      String title, ToDoubleFunction<Times> figure, DoubleFunction<String> text) {
    return timed(
        title,
        (score, times) -> {
          double value = figure.applyAsDouble(times);
          return value == 0 && score.backend().startUpNanos() != null ? NOTHING : text.apply(value);
        });
  }

  /** No solve takes no time, but a program's can vanish in its start-up. */
  private static String bounded(@Nullable Number nanos, boolean lowerBound) {
    return nanos == null || nanos.doubleValue() < 1
        ? NOTHING
        : (lowerBound ? ">" : "") + Figures.time(nanos.doubleValue());
  }

  private static String mean(BackendScore score, Times times) {
    Estimate mean = times.mean();
    Estimate.Interval interval = mean.interval();
    boolean partial = score.counts().errors() + score.counts().unsupported() > 0;
    return (partial ? "*" : "")
        + bounded(mean.value(), score.counts().timedOut() > 0)
        + (interval == null || mean.value() == 0
            ? ""
            : " ±" + (mean.isVague() ? "?" : Figures.percent(interval.high() / mean.value() - 1)));
  }

  private static String ratio(@Nullable Ratio ratio) {
    if (ratio == null) {
      return NOTHING;
    }
    Estimate.Interval interval = ratio.estimate().interval();
    String factor = Figures.number(ratio.estimate().value()) + "x";
    if (ratio.estimate().isVague()) {
      factor += " (?)";
    } else if (interval != null) {
      factor += " (" + Figures.number(interval.low()) + "-" + Figures.number(interval.high()) + ")";
    }
    return switch (ratio.kind()) {
      case FASTEST, SLOWER -> factor;
      case TIE -> "tie " + factor;
      case AT_LEAST -> ">" + factor;
      case CAPPED -> "~" + factor;
    };
  }
}
