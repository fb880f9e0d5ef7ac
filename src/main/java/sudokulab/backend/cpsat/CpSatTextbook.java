package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.function.Predicate;
import sudokulab.analysis.Constraints;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;

/**
 * {@code cpsat:textbook}: an integer variable for each cell, and an AllDifferent for each house.
 * CP-SAT rewrites these as Booleans, guesses, and learns a clause from each dead end.
 */
final class CpSatTextbook {
  private CpSatTextbook() {}

  /** States the puzzle. */
  static Encoding encode(Puzzle puzzle) {
    CpModel model = new CpModel();
    IntVar[] cells = new IntVar[puzzle.rules().cellCount()];
    for (int cell = 0; cell < cells.length; cell++) {
      int given = puzzle.givens().digit(cell);
      cells[cell] =
          given == 0 ? model.newIntVar(1, puzzle.size(), "") : model.newIntVar(given, given, "");
    }
    for (House house : puzzle.rules().houses()) {
      model.addAllDifferent(Arrays.stream(house.cells()).mapToObj(cell -> cells[cell]).toList());
    }
    for (Cage cage : puzzle.rules().cages()) {
      IntVar[] members = cage.cells().stream().map(cell -> cells[cell]).toArray(IntVar[]::new);
      model.addAllDifferent(members);
      model.addEquality(LinearExpr.sum(members), cage.sum());
    }
    new IntegerPrimitives(model, cells).add(Constraints.lower(puzzle.rules()), puzzle.size());
    return new Encoding(
        model.model(),
        found -> Grid.of(Arrays.stream(cells).mapToInt(cell -> (int) found.value(cell)).toArray()));
  }

  /**
   * Hands over solutions while {@code wantsMore} says so, and returns whether none is left. The
   * whole search is one call of the engine, for this encoding as for the tuned one.
   */
  static boolean search(Encoding encoding, CpSatSolver solver, Predicate<Grid> wantsMore) {
    CpSolverStatus status =
        solver.solve(encoding.proto(), found -> wantsMore.test(encoding.decode().apply(found)));
    // FEASIBLE and UNKNOWN both mean that the search was cut short, which proves nothing.
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE;
  }
}
