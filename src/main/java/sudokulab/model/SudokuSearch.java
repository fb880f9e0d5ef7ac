package sudokulab.model;

import sudokulab.grid.Puzzle;

/** A handwritten search. models/MrvSearch.java is an example. */
public interface SudokuSearch extends SudokuModel {
  /** Sets up the search. The givens never clash. */
  void build(Puzzle puzzle);

  /**
   * Tries every way to fill the grid, and reports each solution once. To return is to claim that
   * there is no further solution.
   */
  void search(Steps steps);
}
