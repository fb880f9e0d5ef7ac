package sudokulab.textbook;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.Set;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.model.CpSatSudoku;

/**
 * {@code cpsat:textbook}: an integer variable for each cell, and an AllDifferent for each house.
 * CP-SAT rewrites these as Booleans, guesses, and learns a clause from each dead end.
 *
 * <p>To try an idea, copy this file to Mine.java, change it, and run {@code sudoku compare
 * puzzles/hard.txt -b cpsat,Mine.java}.
 */
public final class CpSatModel implements CpSatSudoku {
  @Override
  public IntVar[] build(CpModel model, Puzzle puzzle) {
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
    return cells;
  }

  @Override
  public void configure(SatParameters.Builder parameters) {
    // Try: parameters.setCpModelPresolve(false);
  }

  /** The rules that build() states, besides houses. */
  @Override
  public Set<String> rules() {
    return Set.of("killer");
  }

  /** Sudoku Lab adds any other rule, such as a thermometer. */
  @Override
  public boolean addOtherRules() {
    return true;
  }
}
