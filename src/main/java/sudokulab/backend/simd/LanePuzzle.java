package sudokulab.backend.simd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.bitboard.BandSearch;
import sudokulab.backend.bitboard.Bands;
import sudokulab.grid.Grid;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** One puzzle's progress through the lanes. */
final class LanePuzzle {
  /**
   * A puzzle that needs more guesses than this is left unfinished, to be searched alone under its
   * own clock. The lanes thus need no clock, and an endless puzzle holds up no other.
   */
  private static final int MOST_GUESSES = 4096;

  private List<Grid> solutions = List.of();
  private long count;
  private long guesses;
  private @Nullable Ending ending;

  /** Counts a guess, and returns whether the puzzle may stay in its lane. */
  boolean mayGuess() {
    return ++guesses <= MOST_GUESSES;
  }

  /**
   * Searches the positions that are still open without the lanes, and returns whether that settles
   * the puzzle. It does only for a puzzle with at most one solution: {@link BandSearch} finds
   * solutions in another order, and an answer must not depend on the rest of its batch.
   */
  boolean completeAlone(int[] open, Limits limits) {
    if (count > 1 || limits.solutions() == 1) {
      return false;
    }
    Tally tally = new Tally(Limits.DEFAULT.withSolutions(2 - count));
    List<Grid> found = List.of();
    long spent = 0;
    for (int at = 0; at < open.length; at += Bands.WORDS) {
      int[] position = Arrays.copyOfRange(open, at, at + Bands.WORDS);
      Result part = BandSearch.resume(position, tally, MOST_GUESSES - spent, null);
      if (!part.exhausted()) {
        return false;
      }
      found = part.solutions();
      spent += part.effort().nodes();
    }
    found.forEach(this::keep);
    count += found.size();
    guesses += spent;
    return true;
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
    return ++count < limits.solutions();
  }

  void finish(Ending how) {
    ending = how;
  }

  boolean isFinished() {
    return ending != null;
  }

  boolean foundNone() {
    return count == 0;
  }

  Result result(long nanos) {
    return Result.of(
        Objects.requireNonNull(ending), count, solutions, new Effort(0, nanos, guesses));
  }
}
