package sudokulab.command.compare.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sudokulab.command.compare.model.Trial;
import sudokulab.command.compare.stats.BackendScore;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.command.compare.stats.Coverage;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.html.Boards;
import sudokulab.io.html.Page;

/** One page that works offline. Its text is filled in here, and its script draws the rest. */
public final class HtmlReport implements Report {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private record Series(
      String name, boolean batch, boolean external, double mean, double buildShare) {}

  private final Consumer<String> out;
  private final Points points = new Points();
  private final Boards boards = new Boards();
  private final Page template =
      new Page(
          HtmlReport.class, "report.html", Page.REPORT_STYLE, "report.css", ECHARTS, "charts.js");

  /** Starts a page, which is passed on whole when it is finished. */
  public HtmlReport(Consumer<String> out) {
    this.out = out;
  }

  @Override
  public void add(Trial trial) {
    points.add(trial);
  }

  @Override
  public void finish(Comparison comparison) {
    Map<String, Object> page = new HashMap<>();
    page.put("headline", Headline.of(comparison));
    page.put("detail", Headline.detail(comparison));
    page.put("mood", mood(comparison));
    page.put("table", Page.table(ScoreTable.of(comparison)));
    page.put("notes", Notes.of(comparison));
    page.put("solution", ShownPuzzle.solution(comparison).stream().map(this::figure).toList());
    page.put("problems", ShownPuzzle.problems(comparison).stream().map(this::problem).toList());
    page.put("thinned", points.stride() > 1 ? List.of(Figures.count(points.stride())) : List.of());
    page.put(
        "conditions",
        Conditions.of(comparison).stream()
            .map(line -> Map.of("label", line.label(), "text", line.text()))
            .toList());
    out.accept(template.fill(page, data(comparison)));
  }

  /** Returns the style of the headline: right, open or wrong. */
  public static String mood(Comparison comparison) {
    if (comparison.overall().disagreed() > 0) {
      return "wrong";
    }
    Coverage coverage = comparison.coverage();
    return comparison.lacksAnswers() || coverage.interrupted() || coverage.unreadable() > 0
        ? "open"
        : "right";
  }

  private Map<String, Object> problem(ShownPuzzle problem) {
    return Map.of(
        "title", problem.title(),
        "text", String.join("\n", problem.lines()),
        "figures", problem.pictures().stream().map(this::figure).toList());
  }

  private Map<String, Object> figure(ShownPuzzle.Picture picture) {
    int number =
        boards.picture(picture.puzzle(), picture.grid(), picture.symbols(), picture.marked());
    return Map.of("caption", picture.caption(), "picture", number);
  }

  private Map<String, Object> data(Comparison comparison) {
    List<String> files = List.copyOf(comparison.files().keySet());
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("backends", comparison.overall().scores().stream().map(HtmlReport::backend).toList());
    data.put("files", files.stream().map(Printable::of).toList());
    data.put("stride", points.stride());
    data.put("puzzles", points.rows(files, boards));
    data.putAll(boards.data());
    return data;
  }

  private static Series backend(BackendScore score) {
    BackendScore.Times times = score.times();
    return new Series(
        Printable.of(score.backend().name()),
        score.backend().batch(),
        score.backend().startUpNanos() != null,
        times == null ? 0 : times.mean().value(),
        times == null ? 0 : times.buildShare());
  }
}
