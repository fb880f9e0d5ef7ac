package sudokulab.command.stress.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.KindResult;
import sudokulab.command.stress.StressResult;
import sudokulab.command.stress.report.Evidence.CaptionedGrid;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Paragraph;
import sudokulab.io.Symbols;
import sudokulab.io.write.Drawing;

/** One solver's report for a terminal: its first fault in full, the others in brief, a table. */
public record StressReport(Reproduction reproduction, boolean colour) {
  /** Returns the report, in lines that each end with a newline. */
  public String text(StressResult result) {
    List<Counterexample> examples = new ArrayList<>(result.counterexamples());
    examples.sort(Comparator.comparing(each -> each.original().kind().isOutsideUsualAssignment()));
    List<String> blocks = new ArrayList<>();
    Set<String> said = new HashSet<>();
    for (Counterexample example : examples) {
      String reason = Summaries.name(result) + " " + Evidence.reason(example.failure());
      String command = "  " + reproduction.of(result, example) + "\n";
      String again = "On " + example.original().kind() + " puzzles";
      if (said.isEmpty()) {
        blocks.add(wrap(reason) + wrap(Evidence.history(example)));
        Puzzle puzzle = example.failure().puzzle();
        Evidence.grids(example.failure()).forEach(grid -> blocks.add(drawn(puzzle, grid)));
        blocks.add("To reproduce it:\n" + command);
      } else {
        blocks.add(wrap(again + (said.contains(reason) ? " too:" : ", " + reason)) + command);
      }
      said.add(reason);
    }
    blocks.add(wrap(Summaries.name(result) + " " + Summaries.of(result) + "."));
    if (result.tried() > 0) {
      blocks.add(table(result));
    }
    Summaries.advice(List.of(result)).ifPresent(advice -> blocks.add(wrap(advice)));
    return String.join("\n", blocks);
  }

  /** Wraps the first line. Any further ones are commands or a program's own, and stay whole. */
  static String wrap(String text) {
    String[] parts = text.split("\n", 2);
    return Paragraph.wrap("", parts[0], 0) + (parts.length == 1 ? "" : parts[1] + "\n");
  }

  private String drawn(Puzzle puzzle, CaptionedGrid shown) {
    Symbols symbols = Symbols.standard(puzzle.size());
    return wrap(shown.caption() + ":")
        + Drawing.draw(puzzle, shown.grid(), symbols, shown.marked(), colour);
  }

  private static String table(StressResult result) {
    String title = result.failed() == 0 ? "" : "smallest failing puzzle";
    StringBuilder table = new StringBuilder(row("kind", "tried", "failed", title));
    for (KindResult kind : result.kinds()) {
      Counterexample smallest = kind.smallest();
      String puzzle = smallest == null ? "" : inRows(smallest.failure().puzzle().givens());
      table.append(
          row(kind.kind(), kind.tried(), kind.failed(), smallest == null ? kind.stop() : puzzle));
      table.append(smallest == null || kind.stop().isEmpty() ? "" : row("", "", "", kind.stop()));
    }
    return table.toString();
  }

  private static String row(Object kind, Object tried, Object failed, String remark) {
    String start = String.format(Locale.ROOT, "%-11s %6s %7s  ", kind, tried, failed);
    return Paragraph.wrap(start, remark, start.length()).stripTrailing() + "\n";
  }

  /** A puzzle's line is wider than a terminal, so it gets a space to break at after each row. */
  private static String inRows(Grid givens) {
    String line = givens.toString();
    return line.contains(" ") ? line : line.replaceAll(".{" + givens.size() + "}(?!$)", "$0 ");
  }
}
