package sudokulab.command.check;

import java.util.List;
import java.util.function.BooleanSupplier;
import sudokulab.grid.Grid;
import sudokulab.io.Printable;
import sudokulab.io.write.Drawing;
import sudokulab.solver.Verdict;

/**
 * A line for each puzzle with something wrong, for a terminal.
 *
 * @param all whether the puzzles that pass get a line too
 * @param drawn whether to draw a wrong answer, with the offending cells marked
 */
record CheckText(boolean all, BooleanSupplier drawn, boolean colour) {
  String lines(List<CheckResult> results) {
    StringBuilder text = new StringBuilder();
    for (CheckResult result : results) {
      if (result instanceof CheckResult.Checked checked) {
        describe(checked, text);
      }
    }
    return text.toString();
  }

  /** Returns what follows the lines: the summary, and last the sentence that sums it all up. */
  String ending(CheckTotals totals, String summary, String sentence) {
    boolean hasTable = totals.scores().isWorthShowing();
    boolean afterLines = all || totals.foundWrong() || totals.foundUnanswered();
    boolean endsInTable = hasTable && totals.scores().notes().isEmpty();
    return (hasTable && afterLines ? "\n" : "")
        + summary
        + (endsInTable ? "\n" : "")
        + Printable.of(sentence)
        + "\n";
  }

  private void describe(CheckResult.Checked checked, StringBuilder text) {
    MarkedAnswer marked = checked.marked();
    List<String> parts = checked.problems();
    if (parts.isEmpty() && !all) {
      return;
    }
    if (marked.mark() == Mark.RIGHT) {
      parts.add(0, "right answer");
    }
    if (all && checked.decision().verdict() == Verdict.UNIQUE) {
      parts.add("unique");
    }
    text.append(Printable.of(checked.origin() + ": " + String.join("; ", parts))).append('\n');
    if (checked.secondSolution() != null) {
      if (marked.solution() == null) {
        text.append("  one solution:     ").append(checked.text(checked.solution())).append('\n');
      }
      text.append("  another solution: ")
          .append(checked.text(checked.secondSolution()))
          .append('\n');
    }
    Grid answer = marked.grid();
    if (answer != null && marked.mark().isWrong() && drawn.getAsBoolean()) {
      text.append(Drawing.draw(marked.puzzle(), answer, marked.symbols(), marked.cells(), colour));
    }
  }
}
