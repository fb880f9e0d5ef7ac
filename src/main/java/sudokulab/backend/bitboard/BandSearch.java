package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.NAKED;
import static sudokulab.backend.bitboard.Bands.WORDS;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.CandidateTrace;
import sudokulab.grid.Grid;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Searches one classic 9x9: deduce until nothing follows, then guess. Once the search has begun, it
 * allocates nothing but the solutions that the tally keeps.
 */
public final class BandSearch {
  /** The clock is read once in this many guesses, which is every few dozen microseconds. */
  private static final int GUESSES_PER_CLOCK = 64;

  /** An entry of the stack: a position to come back to, and then the guess that left it. */
  private static final int ENTRY = WORDS + 1;

  private BandSearch() {}

  /** Searches until the tally is content or out of time, or {@code mostGuesses} are spent. */
  public static Result run(
      Grid givens, Tally tally, long mostGuesses, @Nullable CandidateTrace trace) {
    int[] position = new int[WORDS];
    Bands.load(givens, position);
    tally.modelBuilt();
    Propagation.placeNakedCells(position);
    return settle(position, Propagation.EVERY_WORD, trace)
        ? search(position, tally, mostGuesses, trace)
        : tally.finish(true, 0);
  }

  private static Result search(
      int[] position, Tally tally, long mostGuesses, @Nullable CandidateTrace trace) {
    Supplier<Grid> solution = () -> Bands.solution(position);
    // Each guess on the stack has settled a cell of its own.
    int[] stack = new int[openCells(position) * ENTRY];
    int top = 0;
    long guesses = 0;
    boolean alive = true;
    while (true) {
      int changed;
      if (alive && openCells(position) > 0) {
        if (guesses == mostGuesses || (++guesses % GUESSES_PER_CLOCK == 0 && tally.outOfTime())) {
          return tally.finish(false, guesses);
        }
        System.arraycopy(position, 0, stack, top, WORDS);
        int guess = Guesses.split(stack, top);
        stack[top + WORDS] = guess;
        top += ENTRY;
        position[Guesses.word(guess)] &= Guesses.mask(guess);
        changed = 1 << Guesses.word(guess);
        if (trace != null) {
          trace.guess(Guesses.cell(guess), Guesses.word(guess) / 3 + 1);
        }
      } else if (alive && !tally.found(solution)) {
        return tally.finish(false, guesses);
      } else if (top == 0) {
        return tally.finish(true, guesses);
      } else {
        top -= ENTRY;
        System.arraycopy(stack, top, position, 0, WORDS);
        changed = Guesses.changed(stack[top + WORDS]);
        if (trace != null) {
          trace.backtrack(top / ENTRY);
        }
      }
      alive = settle(position, changed, trace);
    }
  }

  private static boolean settle(int[] position, int changed, @Nullable CandidateTrace trace) {
    boolean alive = Propagation.settle(position, changed);
    if (trace != null) {
      trace.propagated(cell -> Bands.candidates(position, cell), alive);
    }
    return alive;
  }

  private static int openCells(int[] position) {
    return Integer.bitCount(ALL ^ position[NAKED])
        + Integer.bitCount(ALL ^ position[NAKED + 1])
        + Integer.bitCount(ALL ^ position[NAKED + 2]);
  }
}
