package sudokulab.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/** Reads puzzles from text in memory. */
public final class Puzzles {
  private Puzzles() {}

  /** Returns one line that reads back with all rules: the plain line if it can, or else JSON. */
  public static String toText(Puzzle puzzle) {
    boolean plain = puzzle.rules().isClassic() && RuleNames.unusualBox(puzzle.rules()).isEmpty();
    return plain ? puzzle.givens().toString() : toJson(puzzle, null);
  }

  /** Returns the JSON form on one line. */
  public static String toJson(Puzzle puzzle, @Nullable Grid solution) {
    return JsonForm.line(puzzle, solution);
  }

  /** Returns every grid of one size in a program's output. */
  public static List<Grid> grids(String text, int size) {
    return text.lines()
        .filter(line -> line.matches("[0-9A-Z.]{" + size * size + "}"))
        .map(line -> parse(line).givens())
        .toList();
  }

  /** Returns the one puzzle in the text, or throws {@link InputException}. */
  public static Puzzle parse(String text) {
    return Puzzle.classic(
        Grid.of(text.chars().map(c -> Math.max(0, Character.digit(c, 36))).toArray()));
  }
}
