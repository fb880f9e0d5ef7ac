package sudokulab.command.solve;

import java.util.List;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.io.read.Entry;
import sudokulab.io.write.Drawing;
import sudokulab.solver.Result;

/** A grid for a person to read, and the verdict as a sentence. */
record DrawnAnswers(boolean colour) implements AnswerWriter {
  @Override
  public String separator() {
    return "\n";
  }

  @Override
  public void answer(Entry.Good entry, Result result, OutputBuffer out) {
    Puzzle puzzle = entry.puzzle();
    Grid grid = result.count() == 0 ? puzzle.givens() : result.solutions().get(0);
    List<Integer> marked = Verifier.clash(puzzle).map(Violation::cells).orElse(List.of());
    out.add(Drawing.draw(puzzle, grid, entry.symbols(), marked, colour));
    out.add(sentence(result)).endLine();
  }

  private static String sentence(Result result) {
    return switch (result.verdict()) {
      case UNIQUE -> "unique: this is the only solution";
      case SOLVED -> "solved: a second solution was not sought";
      case NONE -> "none: no two givens clash, but there is no solution";
      case MULTIPLE ->
          "multiple: this is one of "
              + (result.exhausted() ? "" : "at least ")
              + (result.count() + " solutions");
      case UNDECIDED ->
          "undecided: time ran out"
              + (result.count() == 0 ? "" : " in the search for a second solution");
      case INVALID, UNSUPPORTED, ERROR -> AnswerWriter.verdict(result);
    };
  }
}
