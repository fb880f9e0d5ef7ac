package sudokulab.command.compare.report;

import static sudokulab.io.write.Markdown.escape;
import static sudokulab.io.write.Markdown.fenced;
import static sudokulab.io.write.Markdown.list;

import java.util.ArrayList;
import java.util.List;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.io.write.Markdown;

/** The report to paste into a README or a forum. */
final class MarkdownReport {
  private MarkdownReport() {}

  static String render(Comparison comparison) {
    List<String> blocks = new ArrayList<>();
    blocks.add(
        ("**" + escape(Headline.of(comparison)) + "** " + escape(Headline.detail(comparison)))
                .strip()
            + "\n");
    blocks.add(ScoreTable.of(comparison).markdown());
    ShownPuzzle.solution(comparison)
        .ifPresent(picture -> blocks.add(fenced(TextReport.picture(picture, false))));
    for (ShownPuzzle problem : ShownPuzzle.problems(comparison)) {
      blocks.add("### " + escape(problem.title()) + "\n");
      blocks.add(fenced(TextReport.body(problem, false)));
    }
    blocks.add(list(Notes.of(comparison).stream().map(Markdown::escape)));
    blocks.add("Measured with:\n");
    blocks.add(
        list(
            Conditions.of(comparison).stream()
                .map(line -> "**" + escape(line.label()) + "**: " + escape(line.text()))));
    blocks.removeIf(String::isEmpty);
    return String.join("\n", blocks);
  }
}
