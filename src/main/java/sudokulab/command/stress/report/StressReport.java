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
import sudokulab.grid.Grid;
import sudokulab.io.Paragraph;
import sudokulab.io.report.Block;
import sudokulab.io.report.Document;
import sudokulab.io.report.Format;
import sudokulab.io.report.Report;

/** One solver's report for a terminal: its first fault in full, the others in brief, a table. */
public record StressReport(StressResult result, Reproduction reproduction) implements Report {
  @Override
  public String data(Format format) {
    return new MarkSheet(List.of(result), reproduction).data(format);
  }

  @Override
  public Document document(Format format) {
    List<Counterexample> examples = new ArrayList<>(result.counterexamples());
    examples.sort(Comparator.comparing(each -> each.original().kind().isOutsideUsualAssignment()));
    List<Block> blocks = new ArrayList<>();
    Set<String> said = new HashSet<>();
    for (Counterexample example : examples) {
      String reason = Summaries.name(result) + " " + Evidence.reason(example.failure());
      String command = reproduction.of(result, example);
      String again = "On " + example.original().kind() + " puzzles";
      if (said.isEmpty()) {
        blocks.add(Block.Text.of(reason));
        blocks.addAll(Evidence.of(example, command));
      } else {
        blocks.add(
            Block.Text.of(
                again + (said.contains(reason) ? " too:" : ", " + reason) + "\n  " + command));
      }
      said.add(reason);
    }
    blocks.add(
        new Block.Text(
            result.solver().fullName() + " " + Summaries.of(result) + ".",
            Summaries.details(result)));
    if (result.tried() > 0) {
      blocks.add(new Block.Text("", table(result).lines().toList()));
    }
    Summaries.advice(List.of(result)).map(Block.Text::of).ifPresent(blocks::add);
    // The verdict follows the evidence, so that it stays on the screen.
    return new Document(
        "", "", Document.Status.of(result.failed() > 0, result.tried() == 0), blocks);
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
