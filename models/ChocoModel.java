package sudokulab.textbook;

import java.util.Arrays;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.model.ChocoSudoku;

/**
 * {@code choco:textbook}: an integer variable for each cell, and an AllDifferent for each house.
 * Choco removes the digits that a constraint rules out, and guesses when it can remove no more.
 *
 * <p>To try an idea, copy this file to Mine.java, change it, and run {@code sudoku compare
 * puzzles/hard.txt -b choco,Mine.java}.
 */
public final class ChocoModel implements ChocoSudoku {
  @Override
  public IntVar[] build(Model model, Puzzle puzzle) {
    IntVar[] cells = new IntVar[puzzle.rules().cellCount()];
    for (int cell = 0; cell < cells.length; cell++) {
      int given = puzzle.givens().digit(cell);
      cells[cell] =
          given == 0 ? model.intVar("cell", 1, puzzle.size(), false) : model.intVar(given);
    }
    for (House house : puzzle.rules().houses()) {
      IntVar[] members =
          Arrays.stream(house.cells()).mapToObj(c -> cells[c]).toArray(IntVar[]::new);
      // Try "AC", "BC" or "FC": they differ in how much the constraint deduces.
      model.allDifferent(members, "DEFAULT").post();
    }
    for (Cage cage : puzzle.rules().cages()) {
      IntVar[] members = cage.cells().stream().map(c -> cells[c]).toArray(IntVar[]::new);
      model.allDifferent(members).post();
      model.sum(members, "=", cage.sum()).post();
    }
    // To choose the search yourself, import org.chocosolver.solver.search.strategy.Search and add:
    // model.getSolver().setSearch(Search.minDomLBSearch(cells));
    return cells;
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
