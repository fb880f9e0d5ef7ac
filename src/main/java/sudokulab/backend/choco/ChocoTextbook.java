package sudokulab.backend.choco;

import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;

/**
 * The encoding: an integer variable for each cell, and an AllDifferent for each house.
 *
 * <p>The lean form says the same with less. A cell starts without the digits given in its houses,
 * and then a house need only constrain its empty cells.
 */
final class ChocoTextbook {
  private final Model model;
  private final Puzzle puzzle;
  private final ChocoOptions options;
  private final IntVar[] cells;

  /** Posts the whole puzzle. The checkpoint runs between steps, and may throw to give up. */
  ChocoTextbook(Model model, Puzzle puzzle, ChocoOptions options, Runnable checkpoint) {
    this.model = model;
    this.puzzle = puzzle;
    this.options = options;
    cells = new IntVar[puzzle.rules().cellCount()];
    long[] candidates = Candidates.leftByGivens(puzzle);
    for (int cell = 0; cell < cells.length; cell++) {
      checkpoint.run();
      cells[cell] = variable(cell, candidates[cell]);
    }
    for (House house : puzzle.rules().houses()) {
      checkpoint.run();
      post(house);
    }
    new ChocoTuned(model, cells, puzzle.rules(), options).post(checkpoint);
  }

  /** Returns the variables in reading order. */
  IntVar[] cells() {
    return cells;
  }

  /** Returns the solution that the solver stands on. */
  Grid solution() {
    return Grid.of(Arrays.stream(cells).mapToInt(IntVar::getValue).toArray());
  }

  private IntVar variable(int cell, long candidates) {
    if (given(cell) != 0) {
      return model.intVar(given(cell));
    }
    if (!options.lean()) {
      return model.intVar("cell", 1, puzzle.size(), false);
    }
    if (candidates == 0) {
      // Choco has no empty domain.
      model.falseConstraint().post();
      return model.intVar(1);
    }
    return model.intVar("cell", Candidates.digits(candidates));
  }

  private void post(House house) {
    boolean dropGivens = options.lean() && givensDiffer(house);
    IntVar[] members =
        Arrays.stream(house.cells())
            .filter(cell -> given(cell) == 0 || !dropGivens)
            .mapToObj(cell -> cells[cell])
            .toArray(IntVar[]::new);
    if (members.length > 1) {
      model.allDifferent(members, options.consistency()).post();
    }
  }

  private boolean givensDiffer(House house) {
    BitSet seen = new BitSet();
    for (int cell : house.cells()) {
      if (given(cell) != 0 && seen.get(given(cell))) {
        return false;
      }
      seen.set(given(cell));
    }
    return true;
  }

  private int given(int cell) {
    return puzzle.givens().digit(cell);
  }
}
