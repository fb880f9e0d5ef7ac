package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.RuleNames;
import sudokulab.io.read.role.Answer;
import sudokulab.io.read.role.Submission;
import sudokulab.io.read.source.Source;
import sudokulab.io.write.JsonForm;

/** Reads puzzles from text in memory, and writes them as text. */
public final class Puzzles {
  private Puzzles() {}

  /** Returns the one puzzle in the text, in any format, or throws {@link InputException}. */
  public static Puzzle parse(String text) {
    try (Entries entries =
        new Entries(List.of(Source.text("text", text)), ReadOptions.DEFAULT, note -> {})) {
      return entries.only().puzzle();
    }
  }

  /** Returns one line that reads back with all rules: the plain line if it can, or else JSON. */
  public static String toText(Puzzle puzzle) {
    boolean plain = puzzle.rules().isClassic() && RuleNames.unusualBox(puzzle.rules()).isEmpty();

    return plain ? puzzle.givens().toString() : toJson(puzzle, null);
  }

  /** Returns the JSON form on one line. */
  public static String toJson(Puzzle puzzle, @Nullable Grid solution) {
    return JsonForm.line(puzzle, solution);
  }

  /**
   * Returns every grid of one size in a program's output, in any layout, and passes over the rest.
   * Of a puzzle and its solution on one line, it returns the solution.
   */
  public static List<Grid> grids(String text, int size) {
    List<Grid> grids = new ArrayList<>();
    ReadOptions options = new ReadOptions(size, null, null, List.of(), true);
    try (Answers answers = new Answers(Source.text("output", text), options, note -> {})) {
      for (Submission next = answers.next(null); next != null; next = answers.next(null)) {
        if (next.answer() instanceof Answer.Filled filled) {
          grids.add(filled.grid());
        }
      }
    } catch (InputException inDoubt) {
      return List.of();
    }
    return grids;
  }
}
