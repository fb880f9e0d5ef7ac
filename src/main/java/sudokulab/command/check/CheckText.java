package sudokulab.command.check;

import java.util.List;
import java.util.function.BooleanSupplier;
import sudokulab.grid.Grid;
import sudokulab.io.Printable;
import sudokulab.io.write.Drawing;
import sudokulab.solver.Verdict;

/**
 * A line for each puzzle with something amiss, and then the totals.
 *
 * @param all whether the puzzles that pass get a line too
 * @param drawn whether to draw a wrong answer, with the offending cells marked
 */
record CheckText(boolean all, BooleanSupplier drawn, boolean colour) implements CheckWriter {
  @Override
  public String rows(List<CheckResult> results, boolean first) {
    StringBuilder text = new StringBuilder();
    for (CheckResult result : results) {
      if (result instanceof CheckResult.Checked checked) {
        describe(checked, text);
      }
    }
    return text.toString();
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

  @Override
  public String footer(CheckTotals totals, String sentence, boolean complete) {
    return totals.scores().text(all || totals.foundWrong() || totals.foundUnanswered())
        + Printable.of(sentence)
        + "\n";
  }
}
