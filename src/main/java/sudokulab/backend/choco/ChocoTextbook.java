package sudokulab.backend.choco;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Tally;

/**
 * {@code choco:textbook}: an integer variable for each cell, and an AllDifferent for each house.
 * Choco strikes the digits that a constraint rules out, and guesses when none can strike more.
 */
sealed class ChocoTextbook permits ChocoTuned {
  final Model model;
  final Puzzle puzzle;
  final IntVar[] cells;

  ChocoTextbook(Model model, Puzzle puzzle) {
    this.model = model;
    this.puzzle = puzzle;
    cells = new IntVar[puzzle.rules().cellCount()];
  }

  /** States the puzzle. Any variant rules come restated as primitives. */
  void build(Primitives further) {
    Arrays.setAll(cells, this::variable);
    puzzle.rules().houses().forEach(this::postHouse);
    puzzle.rules().cages().forEach(this::postCage);
    new ChocoPrimitives(this).post(further);
  }

  IntVar variable(int cell) {
    int given = puzzle.givens().digit(cell);
    return given == 0 ? model.intVar("cell", 1, puzzle.size(), false) : model.intVar(given);
  }

  void postHouse(House house) {
    postAllDifferent(variables(house.cells()));
  }

  void postCage(Cage cage) {
    IntVar[] members = cage.cells().stream().map(cell -> cells[cell]).toArray(IntVar[]::new);
    postAllDifferent(members);
    model.sum(members, "=", cage.sum()).post();
  }

  void postSum(Sum sum) {
    model.scalar(variables(sum.cells()), sum.weights(), "=", sum.total()).post();
  }

  void postAllDifferent(IntVar[] variables) {
    model.allDifferent(variables).post();
  }

  /** Hands over solutions while the tally wants more, and returns whether none is left. */
  final boolean search(Tally tally) {
    Solver solver = model.getSolver();
    while (solver.solve()) {
      if (!tally.found(() -> Grid.of(Arrays.stream(cells).mapToInt(IntVar::getValue).toArray()))) {
        return false;
      }
    }
    // solve() is false also when the search was stopped, which proves nothing.
    return solver.getSearchState() == SearchState.TERMINATED;
  }

  final IntVar[] variables(int[] group) {
    return Arrays.stream(group).mapToObj(cell -> cells[cell]).toArray(IntVar[]::new);
  }
}
