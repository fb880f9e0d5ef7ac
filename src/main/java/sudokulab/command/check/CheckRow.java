package sudokulab.command.check;

import java.util.List;
import sudokulab.grid.Grid;

/** A finding as the machine formats give it. A grid that does not exist is "". */
record CheckRow(
    String puzzle,
    String verdict,
    boolean confirmed,
    String answer,
    Mark mark,
    List<String> cells,
    String solution,
    String secondSolution,
    String message) {

  static CheckRow of(Finding finding) {
    if (!(finding instanceof Finding.Checked checked)) {
      String problem = ((Finding.Unreadable) finding).problem();
      return new CheckRow("", "unreadable", false, "", Mark.UNCHECKED, List.of(), "", "", problem);
    }
    Marking marking = checked.marking();
    Examination examination = checked.examination();
    List<String> problems = checked.problems();
    if (marking.mark() == Mark.UNREADABLE) {
      problems.add(0, "unreadable answer: " + marking.reason());
    }
    Grid givens = marking.puzzle().givens();
    return new CheckRow(
        checked.text(givens),
        examination.verdict().toString(),
        examination.confirmed(),
        checked.text(marking.grid()),
        marking.mark(),
        marking.cells().stream().map(givens::cellName).toList(),
        checked.text(checked.solution()),
        checked.text(checked.secondSolution()),
        String.join("; ", problems));
  }
}
