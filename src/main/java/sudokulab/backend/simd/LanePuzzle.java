package sudokulab.backend.simd;

import java.util.ArrayList;
import java.util.List;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** One puzzle's progress through the lanes. */
final class LanePuzzle {
  /**
   * A puzzle that needs more guesses than this is left unfinished, to be searched alone under its
   * own clock. The lanes thus need no clock, and an endless puzzle holds up no other.
   */
  private static final int MOST_GUESSES = 4096;

  final Puzzle puzzle;

  private List<Grid> solutions = List.of();
  private int count;
  private int guesses;

  /** The parts of its search tree that are not exhausted. Each has a lane, or has been dropped. */
  private int parts = 1;

  private boolean shared;

  LanePuzzle(Puzzle puzzle) {
    this.puzzle = puzzle;
  }

  /** Counts a guess, and returns whether the puzzle may stay in its lane. */
  boolean mayGuess(Limits limits) {
    return ++guesses <= MOST_GUESSES && !hasEnough(limits);
  }

  boolean keepsNext(Limits limits) {
    return count < limits.kept();
  }

  void keep(Grid solution) {
    if (solutions.isEmpty()) {
      solutions = List.of(solution);
      return;
    }
    if (solutions.size() == 1) {
      solutions = new ArrayList<>(solutions);
    }
    solutions.add(solution);
  }

  /** Counts a solution, and returns whether to look for another. */
  boolean found(Limits limits) {
    count++;
    return !hasEnough(limits);
  }

  /** Notes that one more lane has taken a part of the search. */
  void share() {
    parts++;
    shared = true;
  }

  void exhaustPart() {
    parts--;
  }

  /** Returns whether it may have found other solutions, or fewer, than one lane would have. */
  boolean dependsOnSharing() {
    return shared && (count > 1 || parts > 0);
  }

  /** Returns whether it has an answer. With no solution, that may be because its givens clash. */
  boolean isFinished(Limits limits) {
    return parts == 0 || hasEnough(limits);
  }

  boolean foundNone() {
    return count == 0;
  }

  Result result(long nanos) {
    Ending ending = parts == 0 ? Ending.EXHAUSTED : Ending.ENOUGH;
    return Result.of(ending, count, solutions, new Effort(0, nanos, guesses));
  }

  private boolean hasEnough(Limits limits) {
    return count >= limits.solutions();
  }
}
