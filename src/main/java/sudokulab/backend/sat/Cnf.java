package sudokulab.backend.sat;

import java.util.Arrays;
import java.util.function.Consumer;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;

/**
 * A puzzle as clauses, over one variable for each cell and digit.
 *
 * <p>The minimal encoding says that a cell holds at least one digit, and that a house holds a digit
 * at most once. The extended one adds what follows from that by counting, which clause learning is
 * bad at: a cell holds at most one digit, and a house holds a digit at least once.
 */
final class Cnf {
  private final Puzzle puzzle;
  private final long[] candidates;

  Cnf(Puzzle puzzle) {
    this.puzzle = puzzle;
    this.candidates = Candidates.leftByGivens(puzzle);
  }

  /** Returns the variable for "this cell holds this digit". They are numbered from 1. */
  int holds(int cell, int digit) {
    return cell * puzzle.size() + digit;
  }

  /** Returns the number of those variables. Any helper variables come after them. */
  int gridVariables() {
    return puzzle.rules().cellCount() * puzzle.size();
  }

  /** Passes on each clause, and returns the number of variables. */
  int write(boolean extended, Consumer<int[]> sink) {
    Clauses clauses = new Clauses(gridVariables(), sink);
    for (int cell = 0; cell < candidates.length; cell++) {
      for (int digit : Candidates.digits(Candidates.all(puzzle.size()) & ~candidates[cell])) {
        clauses.atLeastOne(-holds(cell, digit));
      }
      clauses.atLeastOne(digitsOf(cell));
      if (extended) {
        clauses.atMostOne(digitsOf(cell));
      }
    }
    for (House house : puzzle.rules().houses()) {
      for (int digit = 1; digit <= puzzle.size(); digit++) {
        int[] places = placesOf(digit, house.cells());
        clauses.atMostOne(places);
        if (extended) {
          clauses.atLeastOne(places);
        }
      }
    }
    for (Cage cage : puzzle.rules().cages()) {
      int[] cells = cage.cells().stream().mapToInt(Integer::intValue).toArray();
      for (int digit = 1; digit <= puzzle.size(); digit++) {
        clauses.atMostOne(placesOf(digit, cells));
      }
      new RunningSum(cage, puzzle.size(), clauses).write(this);
    }
    return clauses.variables();
  }

  /** Returns the digits that the givens leave for a cell. */
  int[] candidates(int cell) {
    return Candidates.digits(candidates[cell]);
  }

  private int[] digitsOf(int cell) {
    return Arrays.stream(candidates(cell)).map(digit -> holds(cell, digit)).toArray();
  }

  private int[] placesOf(int digit, int[] cells) {
    return Arrays.stream(cells)
        .filter(cell -> (candidates[cell] & Candidates.only(digit)) != 0)
        .map(cell -> holds(cell, digit))
        .toArray();
  }
}
