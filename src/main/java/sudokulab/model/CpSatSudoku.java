package sudokulab.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import sudokulab.grid.Puzzle;

/** A Sudoku model for OR-Tools CP-SAT. models/CpSatModel.java is an example. */
public interface CpSatSudoku extends SudokuModel {
  /**
   * Adds the variables and constraints, and a decision strategy if it wishes.
   *
   * @return the digit in each cell, in reading order: a variable, or a weighted sum of Booleans
   */
  LinearArgument[] build(CpModel model, Puzzle puzzle);

  /**
   * Changes the engine's parameters, which start as its defaults with one worker. The time limit
   * and the listing of solutions are set afterwards, by Sudoku Lab.
   */
  default void configure(SatParameters.Builder parameters) {}

  /** Returns whether Sudoku Lab should add the rules that {@link #rules} does not name. */
  default boolean addOtherRules() {
    return false;
  }
}
