package sudokulab.io.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.RuleNames;
import sudokulab.io.read.record.ReadOptions;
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
}
