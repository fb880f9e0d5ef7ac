package sudokulab.backend.choco;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.encoding.Candidates;
import sudokulab.grid.Cage;
import sudokulab.grid.Puzzle;

/** The encoding: an integer variable for each cell, and an AllDifferent for each house. */
final class SudokuModel {
  private final Model model;
  private final Options options;
  private final IntVar[] cells;

  SudokuModel(Model model, Puzzle puzzle, Options options) {
    this.model = model;
    this.options = options;
    cells = new IntVar[puzzle.rules().cellCount()];
    long[] candidates = Candidates.leftByGivens(puzzle);
    for (int cell = 0; cell < cells.length; cell++) {
      int given = puzzle.givens().digit(cell);
      if (given != 0) {
        cells[cell] = model.intVar(given);
      } else if (options.lean() && candidates[cell] != 0) {
        cells[cell] = model.intVar("", Candidates.digits(candidates[cell]));
      } else {
        cells[cell] = model.intVar("", 1, puzzle.size(), false);
      }
    }
  }

  void allDifferent(int[] group) {
    String level = options.consistency().equals("NEQ") ? "NEQS" : options.consistency();
    model.allDifferent(variables(group), level).post();
  }

  void cage(Cage cage) {
    int[] group = cage.cells().stream().mapToInt(Integer::intValue).toArray();
    allDifferent(group);
    model.sum(variables(group), "=", Math.max(0, Math.min(1 << 20, cage.sum()))).post();
  }

  IntVar[] cells() {
    return cells;
  }

  private IntVar[] variables(int[] group) {
    return Arrays.stream(group).mapToObj(cell -> cells[cell]).toArray(IntVar[]::new);
  }
}
