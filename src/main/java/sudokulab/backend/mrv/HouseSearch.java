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

  /** Propagators give the first guesses some weight to go by, so a restart is seldom worth it. */
  private static final long FIRST_STEERED_RESTART = 20_000;

  // A long search for uniqueness takes turns, of about equal time, without and with the relaxation.
  private static final long PLAIN_TURN = 50_000;
  private static final long RELAXED_TURN = 2_000;

  private final Model model;
  private final Board board;
  private final @Nullable CandidateTrace trace;
  private final int[] guessed;
  private final int[] marks;
  private final @Nullable Relaxation[] relaxations;
  private @Nullable Relaxation relaxation;
  private int depth;

  HouseSearch(Model model, Grid givens, @Nullable CandidateTrace trace) {
    this.model = model;
    this.trace = trace;
    board = new Board(model, givens);
    guessed = new int[board.cellCount];
    marks = new int[board.cellCount];
    relaxations = new Relaxation[board.cellCount];
  }

  Result run(Tally tally, long mostGuesses) {
    Supplier<Grid> solution = board::grid;
    long guesses = 0;
    long restartAt = model.isSteered ? FIRST_STEERED_RESTART : FIRST_RESTART;
    long solutions = 0;
    while (true) {
      boolean relaxed = model.isOnlyCandidates && solutions < 2;
      if (propagate(relaxed && guesses % (PLAIN_TURN + RELAXED_TURN) >= PLAIN_TURN)) {
        int candidate = bestGuess();
        if (candidate < 0) {
          solutions++;
          // From here on a restart could find this solution again.
          restartAt = Long.MAX_VALUE;
          if (!tally.found(solution)) {
            return tally.finish(false, guesses);
          }
        } else if (guesses == mostGuesses || tally.outOfTime()) {
          return tally.finish(false, guesses);
        } else {
          guesses++;
          guess(candidate);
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

  private int bestGuess() {
    if (relaxation != null) {
      return relaxation.bestGuess();
    }
    int choice = board.weights.bestChoice(board.choices());
    return choice < 0 ? -1 : board.firstOf(choice);
  }

  private boolean propagate(boolean relaxed) {
    if (!relaxed) {
      relaxation = null;
    } else if (relaxation == null) {
      relaxation = new Relaxation(board, model.geometry);
    }
    boolean alive = board.propagate() && (relaxation == null || relaxation.narrow());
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
    relaxations[depth] = relaxation == null ? null : relaxation.copy();
    marks[depth++] = board.mark();
    board.place(candidate);
  }

  private void backtrack() {
    keepGuesses(depth - 1);
    board.keepOnly(guessed[depth] >>> 6, ~(1L << (guessed[depth] & 63)));
  }

  private void keepGuesses(int count) {
    depth = count;
    relaxation = relaxations[depth];
    board.undo(marks[depth]);
    if (trace != null) {
      trace.backtrack(depth);
    }
  }
}
