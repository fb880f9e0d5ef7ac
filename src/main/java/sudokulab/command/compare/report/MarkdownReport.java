package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.command.compare.stats.Comparison;

/** The report to paste into a README or a forum. */
final class MarkdownReport {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~#$@]|^[-+]|:(?=//)|(?<=www)\\.");

  private MarkdownReport() {}

  static String render(Comparison comparison) {
    List<String> blocks = new ArrayList<>();
    blocks.add(
        ("**" + escape(Headline.of(comparison)) + "** " + escape(Headline.detail(comparison)))
                .strip()
            + "\n");
    blocks.add(table(ScoreTable.of(comparison)));
    ShownPuzzle.solution(comparison)
        .ifPresent(picture -> blocks.add(fenced(TextReport.picture(picture, false))));
    for (ShownPuzzle problem : ShownPuzzle.problems(comparison)) {
      blocks.add("### " + escape(problem.title()) + "\n");
      blocks.add(fenced(TextReport.body(problem, false)));
    }
    blocks.add(list(Notes.of(comparison).stream().map(MarkdownReport::escape)));
    blocks.add("Measured with:\n");
    blocks.add(
        list(
            Conditions.of(comparison).stream()
                .map(line -> "**" + escape(line.label()) + "**: " + escape(line.text()))));
    blocks.removeIf(String::isEmpty);
    return String.join("\n", blocks);
  }

  private static String table(ScoreTable table) {
    StringBuilder text = new StringBuilder(row(table.header()));
    text.append("|:--".repeat(table.labels()));
    text.append("|--:".repeat(table.header().size() - table.labels())).append("|\n");
    table.rows().forEach(cells -> text.append(row(cells)));
    return text.toString();
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(MarkdownReport::escape)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String list(Stream<String> items) {
    return items.map(item -> "- " + item + "\n").collect(Collectors.joining());
  }

  /** The fence is longer than any run of backticks in the text, so that none can close it. */
  private static String fenced(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence + "\n" + text + fence + "\n";
  }

  private static String escape(String text) {
    return MARKUP
        .matcher(text)
        .replaceAll(
            mark ->
                mark.group().equals("<") ? "&lt;" : Matcher.quoteReplacement("\\" + mark.group()));
  }
}
