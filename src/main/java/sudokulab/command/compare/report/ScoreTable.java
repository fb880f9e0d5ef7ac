package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.command.compare.model.BackendInfo;
import sudokulab.command.compare.stats.BackendScore;
import sudokulab.command.compare.stats.BackendScore.Ratio;
import sudokulab.command.compare.stats.BackendScore.Times;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.command.compare.stats.Estimate;
import sudokulab.command.compare.stats.SetScore;
import sudokulab.io.Figures;
import sudokulab.io.Printable;

/**
 * The cells of the table that every report for people shows. A column with nothing to say is left
 * out.
 *
 * @param labels how many columns hold names. The rest hold figures.
 */
record ScoreTable(int labels, List<String> header, List<List<String>> rows) {
  private static final String NOTHING = "-";

  private record Row(String file, long puzzles, BackendScore standing) {}

  private record Column(String title, Function<Row, String> cell) {}

  static ScoreTable of(Comparison comparison) {
    boolean several = comparison.files().size() > 1;
    List<Row> rows = new ArrayList<>();
    if (several) {
      comparison.files().forEach((file, summary) -> addRows(rows, file, summary));
    }
    addRows(rows, "all files", comparison.overall());
    List<Column> columns = columns(comparison, several);
    return new ScoreTable(
        several ? 2 : 1,
        columns.stream().map(Column::title).toList(),
        rows.stream()
            .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList())
            .toList());
  }

  private static void addRows(List<Row> rows, String file, SetScore summary) {
    summary.standings().forEach(standing -> rows.add(new Row(file, summary.puzzles(), standing)));
  }

  private static List<Column> columns(Comparison comparison, boolean several) {
    List<BackendScore> all = comparison.overall().standings();
    List<Column> columns = new ArrayList<>();
    if (several) {
      columns.add(new Column("file", row -> Printable.of(row.file())));
    }
    columns.add(new Column("backend", row -> Printable.of(row.standing().entrant().name())));
    columns.add(
        new Column(
            "decided",
            row ->
                Figures.count(row.standing().counts().decided())
                    + "/"
                    + Figures.count(row.puzzles())));
    if (all.stream().anyMatch(standing -> standing.counts().wrong() > 0)) {
      columns.add(new Column("wrong", row -> Figures.count(row.standing().counts().wrong())));
    }
    columns.add(
        timed(
            "median",
            (standing, times) ->
                bounded(times.median(), 2 * standing.counts().timedOut() > times.puzzles())));
    columns.add(timed("mean", ScoreTable::mean));
    columns.add(
        timed(
            "worst",
            (standing, times) -> bounded(times.worst(), standing.counts().timedOut() > 0)));
    if (all.stream().anyMatch(standing -> standing.counts().timedOut() > 0)) {
      columns.add(new Column("PAR-2", row -> bounded(row.standing().par2Nanos(), false)));
    }
    if (all.stream().anyMatch(standing -> standing.entrant().startUp() != null)) {
      columns.add(new Column("start-up", row -> startUp(row.standing().entrant())));
    }
    columns.add(inProcess("build", times -> Figures.percent(times.buildShare())));
    columns.add(inProcess("nodes", times -> Figures.number(times.nodes())));
    columns.add(new Column("ratio", row -> ratio(row.standing().ratio())));
    return columns;
  }

  private static Column timed(String title, BiFunction<BackendScore, Times, String> cell) {
    return new Column(
        title,
        row -> {
          Times times = row.standing().times();
          return times == null ? NOTHING : cell.apply(row.standing(), times);
        });
  }

  /** Another program does not tell how it spent its time. */
  private static Column inProcess(String title, Function<Times, String> cell) {
    return timed(
        title,
        (standing, times) -> standing.entrant().startUp() == null ? cell.apply(times) : NOTHING);
  }

  private static String bounded(@Nullable Double nanos, boolean lowerBound) {
    return nanos == null ? NOTHING : (lowerBound ? ">" : "") + Figures.time(nanos);
  }

  private static String mean(BackendScore standing, Times times) {
    Estimate mean = times.mean();
    Estimate.Interval interval = mean.interval();
    boolean partial = standing.counts().errors() + standing.counts().unsupported() > 0;
    return (partial ? "*" : "")
        + bounded(mean.value(), standing.counts().timedOut() > 0)
        + (interval == null || mean.value() == 0
            ? ""
            : " ±" + Figures.percent(interval.high() / mean.value() - 1));
  }

  private static String startUp(BackendInfo entrant) {
    return entrant.startUp() == null ? NOTHING : Figures.time((double) entrant.startUp().toNanos());
  }

  private static String ratio(@Nullable Ratio ratio) {
    if (ratio == null) {
      return NOTHING;
    }
    Estimate.Interval interval = ratio.estimate().interval();
    String factor =
        Figures.number(ratio.estimate().value())
            + "x"
            + (interval == null
                ? ""
                : " ("
                    + Figures.number(interval.low())
                    + "-"
                    + Figures.number(interval.high())
                    + ")");
    return switch (ratio.kind()) {
      case FASTEST, SLOWER -> factor;
      case TIE -> "tie " + factor;
      case AT_LEAST -> ">" + factor;
      case CAPPED -> "~" + factor;
    };
  }
}
