package sudokulab.model;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.grid.Puzzle;

/** A Sudoku model for Choco. models/ChocoModel.java is an example. */
public interface ChocoSudoku extends SudokuModel {
  /**
   * Posts the variables and constraints, and sets a search strategy if it wishes. It does not call
   * {@code solve}.
   *
   * @return the variable for the digit in each cell, in reading order
   */
  IntVar[] build(Model model, Puzzle puzzle);

  /** Returns the settings that the engine's model is made with. */
  default SettingsBuilder settings() {
    return SettingsBuilder.init();
  }

  /** Returns whether Sudoku Lab should add the rules that {@link #rules} does not name. */
  default boolean addOtherRules() {
    return false;
  }
}
