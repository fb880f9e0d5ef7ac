package sudokulab.backend.mrv;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.CandidateTrace;
import sudokulab.grid.Grid;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** The search for any size and rules: propagate, guess a candidate, and strike it if that fails. */
final class HouseSearch {
  /** Later restarts come each time the guesses have grown by half, so some run gets to the end. */
  private static final long FIRST_RESTART = 500;

  private final Board board;
  private final @Nullable CandidateTrace trace;
  private final int[] guessed;
  private final int[] marks;
  private int depth;

  HouseSearch(Board board, @Nullable CandidateTrace trace) {
    this.trace = trace;
    this.board = board;
    guessed = new int[board.cellCount];
    marks = new int[board.cellCount];
  }

  Result run(Tally tally, long mostGuesses) {
    Supplier<Grid> solution = board::grid;
    long guesses = 0;
    long restartAt = FIRST_RESTART;
    while (true) {
      if (propagate()) {
        int choice = board.weights.bestChoice(board.choices());
        if (choice < 0) {
          // From here on a restart could find this solution again.
          restartAt = Long.MAX_VALUE;
          if (!tally.found(solution)) {
            return tally.finish(false, guesses);
          }
        } else if (guesses == mostGuesses || tally.outOfTime()) {
          return tally.finish(false, guesses);
        } else {
          guesses++;
          guess(board.firstOf(choice));
          continue;
        }
      }
      if (depth == 0) {
        return tally.finish(true, guesses);
      }
      if (guesses < restartAt) {
        backtrack();
      } else {
        // The first guesses were made before any weight was known, so it pays to make them again.
        keepGuesses(0);
        restartAt = guesses + guesses / 2;
      }
    }
  }

  private boolean propagate() {
    boolean alive = board.propagate();
    if (trace != null) {
      trace.propagated(board::digits, alive);
    }
    return alive;
  }

  private void guess(int candidate) {
    if (trace != null) {
      trace.guess(candidate >>> 6, (candidate & 63) + 1);
    }
    guessed[depth] = candidate;
    marks[depth++] = board.mark();
    board.place(candidate);
  }

  private void backtrack() {
    keepGuesses(depth - 1);
    board.keepOnly(guessed[depth] >>> 6, ~(1L << (guessed[depth] & 63)));
  }

  private void keepGuesses(int count) {
    depth = count;
    board.undo(marks[depth]);
    if (trace != null) {
      trace.backtrack(depth);
    }
  }
}
