package sudokulab.bands;

import static sudokulab.bands.Bands.ALL;
import static sudokulab.bands.Bands.NAKED;
import static sudokulab.bands.Bands.WORDS;
import static sudokulab.bands.Deductions.aloneInRow;
import static sudokulab.bands.Deductions.columns;
import static sudokulab.bands.Deductions.inColumns;
import static sudokulab.bands.Deductions.lockColumns;
import static sudokulab.bands.Deductions.placeNaked;
import static sudokulab.bands.TriadTable.lockTriads;

import java.util.function.Supplier;
import sudokulab.grid.Grid;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Searches one classic 9x9: sweep until no cell is newly settled, then guess. Once it has begun, it
 * allocates nothing but the solutions that the tally keeps.
 */
public final class BandSearch {
  /** The clock costs as much as a tenth of a sweep, so it is read once in this many guesses. */
  private static final int GUESSES_PER_CLOCK = 64;

  private final int[] position = new int[WORDS];

  /** Each guess on the stack has settled a cell of its own. */
  private final int[] stack = new int[81 * WORDS];

  private BandSearch() {}

  /** Searches until the tally is content or out of time, or {@code mostGuesses} are spent. */
  public static Result run(Grid givens, Tally tally, long mostGuesses) {
    BandSearch search = new BandSearch();
    Bands.load(givens, search.position);
    tally.modelBuilt();
    return search.run(tally, mostGuesses);
  }

  private Result run(Tally tally, long mostGuesses) {
    Supplier<Grid> solution = () -> Bands.solution(position);
    long guesses = 0;
    int top = 0;
    while (true) {
      int status = sweep();
      if (status > 0) {
        continue;
      }
      boolean solved = (position[NAKED] & position[NAKED + 1] & position[NAKED + 2]) == ALL;
      if (status == 0 && !solved) {
        if (guesses == mostGuesses || (++guesses % GUESSES_PER_CLOCK == 0 && tally.outOfTime())) {
          return tally.finish(false, guesses);
        }
        System.arraycopy(position, 0, stack, top, WORDS);
        int guess = Guesses.split(stack, top);
        position[Guesses.word(guess)] &= Guesses.mask(guess);
        top += WORDS;
      } else if (status == 0 && !tally.found(solution)) {
        return tally.finish(false, guesses);
      } else if (top == 0) {
        return tally.finish(true, guesses);
      } else {
        top -= WORDS;
        System.arraycopy(stack, top, position, 0, WORDS);
      }
    }
  }

  /**
   * Returns a negative number at a dead end, a positive one if some cell was newly settled, and
   * otherwise 0. If all cells were settled before, 0 proves a solution: nothing could be removed.
   */
  private int sweep() {
    int[] words = position;
    int taken0 = 0;
    int taken1 = 0;
    int taken2 = 0;
    for (int word = 0; word < NAKED; word += 3) {
      int top = lockTriads(placeNaked(words[word] & ~taken0, words[NAKED]));
      int middle = lockTriads(placeNaked(words[word + 1] & ~taken1, words[NAKED + 1]));
      int bottom = lockTriads(placeNaked(words[word + 2] & ~taken2, words[NAKED + 2]));
      int columns = lockColumns(columns(top, middle, bottom));
      if (columns == 0) {
        return -1;
      }
      top = inColumns(top, columns, 0);
      middle = inColumns(middle, columns, 1);
      bottom = inColumns(bottom, columns, 2);
      taken0 |= aloneInRow(top);
      taken1 |= aloneInRow(middle);
      taken2 |= aloneInRow(bottom);
      words[word] = top;
      words[word + 1] = middle;
      words[word + 2] = bottom;
    }
    return count(0, taken0) | count(1, taken1) | count(2, taken2);
  }

  private int count(int band, int taken) {
    int once = 0;
    int twice = 0;
    for (int d = 8; d >= 0; d--) {
      int cells = position[3 * d + band] & ~(taken & once);
      position[3 * d + band] = cells;
      twice |= once & cells;
      once |= cells;
    }
    int settled = ALL ^ twice ^ position[NAKED + band];
    position[NAKED + band] = ALL ^ twice;
    return settled | (once - ALL);
  }
}
