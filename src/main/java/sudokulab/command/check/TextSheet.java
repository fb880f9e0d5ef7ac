package sudokulab.command.check;

import java.util.List;
import sudokulab.grid.Grid;
import sudokulab.io.Printable;
import sudokulab.io.write.Drawing;
import sudokulab.solver.Verdict;

/**
 * A line for each puzzle with something amiss, and then the summary.
 *
 * @param all whether the puzzles that pass get a line too
 * @param drawn whether to draw a wrong answer, with the offending cells marked
 */
record TextSheet(boolean all, boolean drawn, boolean colour) implements Sheet {
  @Override
  public String header() {
    return "";
  }

  @Override
  public String rows(List<Finding> findings, boolean first) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : findings) {
      if (finding instanceof Finding.Checked checked) {
        describe(checked, text);
      }
    }
    return text.toString();
  }

  private void describe(Finding.Checked checked, StringBuilder text) {
    Marking marking = checked.marking();
    List<String> parts = checked.problems();
    if (parts.isEmpty() && !all) {
      return;
    }
    if (marking.mark() == Mark.RIGHT) {
      parts.add(0, "right answer");
    }
    if (all && checked.examination().verdict() == Verdict.UNIQUE) {
      parts.add("unique");
    }
    text.append(Printable.of(checked.origin() + ": " + String.join("; ", parts))).append('\n');
    if (checked.secondSolution() != null) {
      if (marking.solution() == null) {
        text.append("  one solution:     ").append(checked.text(checked.solution())).append('\n');
      }
      text.append("  another solution: ")
          .append(checked.text(checked.secondSolution()))
          .append('\n');
    }
    Grid answer = marking.grid();
    if (drawn && answer != null && marking.mark().isWrong()) {
      text.append(
          Drawing.draw(marking.puzzle(), answer, marking.symbols(), marking.cells(), colour));
    }
  }

  @Override
  public String footer(Summary summary, String sentence, boolean complete) {
    return Printable.of(sentence) + "\n";
  }
}
