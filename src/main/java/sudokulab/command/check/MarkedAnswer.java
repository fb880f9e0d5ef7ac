package sudokulab.command.check;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.io.Symbols;
import sudokulab.io.answers.Answer;
import sudokulab.io.read.Entry;

/**
 * An answer held against its puzzle by the verifier alone.
 *
 * @param puzzle the puzzle, in the same symbols as the answer
 * @param grid the answer, if it is a grid
 * @param cells the offending cells
 */
record MarkedAnswer(
    Puzzle puzzle,
    Symbols symbols,
    Mark mark,
    @Nullable Grid grid,
    String reason,
    List<Integer> cells) {

  static MarkedAnswer of(Entry.Good entry, @Nullable Answer answer, boolean expected) {
    MarkedAnswer bare =
        new MarkedAnswer(entry.puzzle(), entry.symbols(), Mark.UNCHECKED, null, "", List.of());
    if (answer instanceof Answer.Filled filled) {
      return verified(entry, filled);
    }
    if (answer instanceof Answer.Unreadable bad) {
      return bare.as(Mark.UNREADABLE, bad.problem());
    }
    if (answer instanceof Answer.Absent absent) {
      return switch (absent.verdict()) {
        case "none", "invalid" ->
            bare.as(Mark.DENIES_SOLUTION, "it says that there is no solution");
        case "" -> bare.as(Mark.MISSING, "the answer is empty");
        default -> bare.as(Mark.MISSING, "the answer says '" + absent.verdict() + "'");
      };
    }
    return expected ? bare.as(Mark.UNPAIRED, "") : bare;
  }

  /** Each file's symbols were guessed alone, so the same character may stand for two digits. */
  private static MarkedAnswer verified(Entry.Good entry, Answer.Filled answer) {
    Puzzle puzzle = entry.puzzle();
    Symbols symbols = entry.symbols();
    Grid grid = answer.grid();
    if (!symbols.equals(answer.symbols()) && grid.size() == puzzle.size()) {
      Optional<Grid> reread = symbols.reread(grid, answer.symbols());
      Optional<Grid> givens = answer.symbols().reread(puzzle.givens(), symbols);
      if (reread.isPresent()) {
        grid = reread.get();
      } else if (givens.isPresent()
          && puzzle.rules().cages().isEmpty()
          && puzzle.rules().constraints().isEmpty()) {
        puzzle = new Puzzle(puzzle.rules(), givens.get());
        symbols = answer.symbols();
      }
    }
    Violation violation = Verifier.check(puzzle, grid).orElse(null);
    return violation == null
        ? new MarkedAnswer(puzzle, symbols, Mark.RIGHT, grid, "", List.of())
        : new MarkedAnswer(
            puzzle,
            symbols,
            Mark.of(violation),
            grid,
            violation.message(symbols::symbol),
            violation.cells());
  }

  /** Only a search can tell whether "no solution" is true. */
  MarkedAnswer inLightOf(PuzzleVerdict decision) {
    if (mark != Mark.DENIES_SOLUTION || !decision.solutions().isEmpty()) {
      return this;
    }
    return as(decision.isUnsolvable() ? Mark.RIGHT : Mark.UNCHECKED, "");
  }

  /** Returns the answer if it is a solution. */
  @Nullable Grid solution() {
    return mark == Mark.RIGHT ? grid : null;
  }

  List<String> cellNames() {
    return cells.stream().map(puzzle.givens()::cellName).toList();
  }

  private MarkedAnswer as(Mark newMark, String newReason) {
    return new MarkedAnswer(puzzle, symbols, newMark, grid, newReason, cells);
  }
}
