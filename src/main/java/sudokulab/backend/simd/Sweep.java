package sudokulab.backend.simd;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.NAKED;
import static sudokulab.backend.bitboard.Bands.WORDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import sudokulab.backend.bitboard.Deductions;

/**
 * Every deduction once, on all lanes. The digits go in turn, and each sees the cells that the ones
 * before it took. Then each band's cells are counted for candidates, from the last digit back to
 * the first, which is when the earlier digits give up what the later ones took.
 *
 * <p>HotSpot turns a loop over the lanes into vector instructions only if it has no branch, indexes
 * every array by the lane alone, and has fewer than about 35 operations. Joining two of these loops
 * makes them ten times slower, not faster. They are called from a list so that each is compiled
 * once and alone: inlined into one method, they are slow to compile, and some stay scalar.
 */
final class Sweep {
  static final int SCRATCH = 7;

  private final List<IntConsumer> passes = new ArrayList<>();
  private final int[] status;

  /** Takes an array for each word of a position, and then {@link #SCRATCH} more. */
  Sweep(int[][] words) {
    int[][] taken = Arrays.copyOfRange(words, WORDS, WORDS + 3);
    int[] columns = words[WORDS + 3];
    int[] once = words[WORDS + 4];
    int[] twice = words[WORDS + 5];
    status = words[WORDS + 6];
    for (int top = 0; top < NAKED; top += 3) {
      for (int band = 0; band < 3; band++) {
        passes.add(placeNaked(words[top + band], taken[band], words[NAKED + band]));
        passes.add(lockTriads(words[top + band]));
      }
      passes.add(gatherColumns(words[top], words[top + 1], words[top + 2], columns));
      passes.add(lockColumns(columns));
      for (int band = 0; band < 3; band++) {
        passes.add(takeCells(words[top + band], columns, band, taken[band]));
      }
    }
    for (int band = 0; band < 3; band++) {
      for (int d = 8; d >= 0; d--) {
        passes.add(countCandidates(words[3 * d + band], taken[band], once, twice));
      }
      passes.add(conclude(words[NAKED + band], once, twice, status));
      passes.addAll(List.of(clear(once), clear(twice), clear(taken[band])));
    }
  }

  /**
   * Sweeps the first {@code count} lanes, and returns the status of each: negative at a dead end,
   * positive if some cell was newly settled, and otherwise 0. If all cells were settled before, 0
   * proves a solution: nothing could be removed.
   */
  int[] run(int count) {
    Arrays.fill(status, 0, count, 0);
    for (IntConsumer pass : passes) {
      pass.accept(count);
    }
    return status;
  }

  private static IntConsumer placeNaked(int[] cells, int[] taken, int[] naked) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        cells[lane] = Deductions.placeNaked(cells[lane] & ~taken[lane], naked[lane]);
      }
    };
  }

  private static IntConsumer lockTriads(int[] cells) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        cells[lane] = Deductions.lockTriads(cells[lane]);
      }
    };
  }

  private static IntConsumer gatherColumns(int[] top, int[] middle, int[] bottom, int[] columns) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        columns[lane] = Deductions.columns(top[lane], middle[lane], bottom[lane]);
      }
    };
  }

  private static IntConsumer lockColumns(int[] columns) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        columns[lane] = Deductions.lockColumns(columns[lane]);
      }
    };
  }

  private static IntConsumer takeCells(int[] cells, int[] columns, int band, int[] taken) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        int kept = Deductions.inColumns(cells[lane], columns[lane], band);
        cells[lane] = kept;
        taken[lane] |= Deductions.aloneInRow(kept);
      }
    };
  }

  /** The guard bits of {@code twice} are free, so they gather the rows that lack a digit. */
  private static IntConsumer countCandidates(int[] cells, int[] taken, int[] once, int[] twice) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        int seen = once[lane];
        int kept = cells[lane] & ~(taken[lane] & seen);
        cells[lane] = kept;
        twice[lane] |= (seen & kept) | Deductions.emptyRows(kept);
        once[lane] = seen | kept;
      }
    };
  }

  private static IntConsumer conclude(int[] naked, int[] once, int[] twice, int[] status) {
    return count -> {
      for (int lane = 0; lane < count; lane++) {
        int settled = ALL & ~twice[lane];
        status[lane] |= (settled ^ naked[lane]) | (once[lane] - ALL) | -(twice[lane] & ~ALL);
        naked[lane] = settled;
      }
    };
  }

  private static IntConsumer clear(int[] words) {
    return count -> Arrays.fill(words, 0, count, 0);
  }
}
