package sudokulab.backend.simd;

import static sudokulab.bands.Bands.ALL;
import static sudokulab.bands.Bands.NAKED;
import static sudokulab.bands.Bands.WORDS;

import java.util.Arrays;
import sudokulab.bands.Deductions;
import sudokulab.bands.Guesses;

/**
 * Many positions side by side: {@code words[w][lane]} is word w of one puzzle. A sweep is that of
 * {@link sudokulab.bands.BandSearch}, cut into loops over the lanes.
 *
 * <p>HotSpot turns such a loop into vector instructions only if it has no branch, indexes every
 * array by the lane alone, and has fewer than about 35 operations. Joining two of these loops makes
 * them ten times slower, not faster.
 */
final class Lanes {
  private final int[][] words;
  private final int[][] taken;
  private final int[] columns;
  private final int[] once;
  private final int[] twice;
  private final int[] status;

  Lanes(int capacity) {
    // With its header, each array then fills whole cache lines, so that all are aligned alike.
    int length = (capacity + 15) / 16 * 16 + 12;
    words = new int[WORDS][length];
    taken = new int[3][length];
    columns = new int[length];
    once = new int[length];
    twice = new int[length];
    status = new int[length];
  }

  /** Sweeps the first {@code count} lanes once. */
  void sweep(int count) {
    Arrays.fill(status, 0, count, 0);
    for (int first = 0; first < NAKED; first += 3) {
      for (int band = 0; band < 3; band++) {
        placeNaked(words[first + band], taken[band], words[NAKED + band], count);
        lockTriads(words[first + band], count);
      }
      gatherColumns(words[first], words[first + 1], words[first + 2], columns, count);
      lockColumns(columns, status, count);
      for (int band = 0; band < 3; band++) {
        takeCells(words[first + band], columns, band, taken[band], count);
      }
    }
    for (int band = 0; band < 3; band++) {
      for (int d = 8; d >= 0; d--) {
        countCandidates(words[3 * d + band], taken[band], once, twice, count);
      }
      settle(words[NAKED + band], taken[band], count);
    }
  }

  private static void placeNaked(int[] cells, int[] taken, int[] naked, int count) {
    for (int lane = 0; lane < count; lane++) {
      cells[lane] = Deductions.placeNaked(cells[lane] & ~taken[lane], naked[lane]);
    }
  }

  private static void lockTriads(int[] cells, int count) {
    for (int lane = 0; lane < count; lane++) {
      cells[lane] = Deductions.lockTriads(cells[lane]);
    }
  }

  private static void gatherColumns(
      int[] top, int[] middle, int[] bottom, int[] columns, int count) {
    for (int lane = 0; lane < count; lane++) {
      columns[lane] = Deductions.columns(top[lane], middle[lane], bottom[lane]);
    }
  }

  private static void lockColumns(int[] columns, int[] status, int count) {
    for (int lane = 0; lane < count; lane++) {
      int kept = Deductions.lockColumns(columns[lane]);
      columns[lane] = kept;
      status[lane] |= (kept - 1) & Integer.MIN_VALUE;
    }
  }

  private static void takeCells(int[] cells, int[] columns, int band, int[] taken, int count) {
    for (int lane = 0; lane < count; lane++) {
      int kept = Deductions.inColumns(cells[lane], columns[lane], band);
      cells[lane] = kept;
      taken[lane] |= Deductions.aloneInRow(kept);
    }
  }

  private static void countCandidates(
      int[] cells, int[] taken, int[] once, int[] twice, int count) {
    for (int lane = 0; lane < count; lane++) {
      int seen = once[lane];
      int kept = cells[lane] & ~(taken[lane] & seen);
      cells[lane] = kept;
      twice[lane] |= seen & kept;
      once[lane] = seen | kept;
    }
  }

  /** Draws a band's conclusions from its counts, and clears them for the next use. */
  private void settle(int[] naked, int[] bandTaken, int count) {
    for (int lane = 0; lane < count; lane++) {
      int settled = ALL ^ twice[lane];
      status[lane] |= (settled ^ naked[lane]) | (once[lane] - ALL);
      naked[lane] = settled;
    }
    Arrays.fill(once, 0, count, 0);
    Arrays.fill(twice, 0, count, 0);
    Arrays.fill(bandTaken, 0, count, 0);
  }

  /** Returns how the last sweep left a lane: negative if dead, 0 if stalled, else progressing. */
  int status(int lane) {
    return status[lane];
  }

  boolean isSolved(int lane) {
    return (words[NAKED][lane] & words[NAKED + 1][lane] & words[NAKED + 2][lane]) == ALL;
  }

  void save(int lane, int[] positions, int at) {
    for (int word = 0; word < WORDS; word++) {
      positions[at + word] = words[word][lane];
    }
  }

  void restore(int lane, int[] positions, int at) {
    for (int word = 0; word < WORDS; word++) {
      words[word][lane] = positions[at + word];
    }
  }

  /** Makes a guess in a lane, and saves the position to come back to. */
  void guess(int lane, int[] stack, int at) {
    save(lane, stack, at);
    int guess = Guesses.split(stack, at);
    words[Guesses.word(guess)][lane] &= Guesses.mask(guess);
  }
}
