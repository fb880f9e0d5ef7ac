package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.io.Paragraph;
import sudokulab.io.write.Drawing;

/** The report for a terminal. */
public final class TextReport {
  private TextReport() {}

  /** Returns the report as plain text. */
  public static String render(Comparison comparison) {
    return render(comparison, false);
  }

  static String render(Comparison comparison, boolean colour) {
    List<String> blocks = new ArrayList<>();
    blocks.add(
        Paragraph.wrap("", Headline.of(comparison), 0)
            + Paragraph.wrap("", Headline.detail(comparison), 0));
    if (comparison.overall().puzzles() > 0) {
      blocks.add(ScoreTable.of(comparison).text());
    }
    ShownPuzzle.solution(comparison).ifPresent(picture -> blocks.add(picture(picture, colour)));
    boolean league = League.holds(comparison.overall().scores());
    blocks.add(league ? League.faults(comparison) : "");
    for (ShownPuzzle problem : league ? List.<ShownPuzzle>of() : ShownPuzzle.problems(comparison)) {
      blocks.add(
          problem.title() + "\n" + body(problem, colour).indent(2).replaceAll("(?m) +$", ""));
    }
    blocks.add(
        Notes.of(comparison).stream()
            .map(note -> Paragraph.wrap("", note, 2))
            .collect(Collectors.joining()));
    blocks.add(conditions(Conditions.of(comparison)));
    blocks.removeIf(String::isEmpty);
    return String.join("\n", blocks);
  }

  static String body(ShownPuzzle problem, boolean colour) {
    StringBuilder text = new StringBuilder();
    problem.lines().forEach(line -> text.append(line).append('\n'));
    problem.pictures().forEach(picture -> text.append('\n').append(picture(picture, colour)));
    return text.toString();
  }

  static String picture(ShownPuzzle.Picture picture, boolean colour) {
    return picture.caption()
        + "\n"
        + Drawing.draw(
            picture.puzzle(), picture.grid(), picture.symbols(), picture.marked(), colour);
  }

  private static String conditions(List<Conditions.Line> lines) {
    int longest = lines.stream().mapToInt(line -> line.label().length()).max().orElse(0);
    int indent = Math.min(longest, Paragraph.WIDTH / 4) + 2;
    StringBuilder text = new StringBuilder();
    for (Conditions.Line line : lines) {
      String padding = " ".repeat(Math.max(2, indent - line.label().length()));
      text.append(Paragraph.wrap(line.label() + padding, line.text(), indent));
    }
    return text.toString();
  }
}
