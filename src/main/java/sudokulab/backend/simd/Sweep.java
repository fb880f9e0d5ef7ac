package sudokulab.backend.simd;

import static sudokulab.backend.simd.LaneWords.DEAD_END;
import static sudokulab.backend.simd.LaneWords.GROUP;
import static sudokulab.backend.simd.LaneWords.GROUPS;
import static sudokulab.backend.simd.LaneWords.ONCE;
import static sudokulab.backend.simd.LaneWords.OPEN;
import static sudokulab.backend.simd.LaneWords.SEVERAL;
import static sudokulab.backend.simd.LaneWords.SINGLE;
import static sudokulab.backend.simd.LaneWords.STEP;
import static sudokulab.backend.simd.LaneWords.THRICE;
import static sudokulab.backend.simd.LaneWords.TWICE;
import static sudokulab.backend.simd.LaneWords.UNDONE;

/** Runs every {@link Pass} once on all lanes, and tells which of them need a decision. */
final class Sweep {
  /** A set of lanes is one long, which has room for nine groups. */
  static final int SET = 9 * GROUP;

  static final int SETS = (GROUPS + 8) / 9;

  /**
   * In each stage the digits go in turn. All are undone before any takes a cell, and in the second
   * stage each sees the cells that the ones before it took. The passes are called from a list so
   * that each is compiled once and alone.
   */
  private static final Pass[][] STAGES = {
    {Pass.NAKED_IN_ROWS, Pass.NAKED_IN_COLUMNS, Pass.UNDO},
    {
      Pass.FULL_ROWS,
      Pass.LOCK_ROWS,
      Pass.FULL_COLUMNS,
      Pass.LOCK_COLUMNS,
      Pass.FULL_ROWS,
      Pass.LOCK_ROWS,
      Pass.HIDDEN_SINGLES,
      Pass.CLOSE_CELLS
    },
    {Pass.COUNT_TOP_CELLS, Pass.COUNT_MIDDLE_CELLS, Pass.COUNT_BOTTOM_CELLS}
  };

  private final long[][] digits = new long[9][];
  private final long[] cells = LaneWords.allocate(LaneWords.CELL_WORDS);
  private final long[] dead = new long[SETS];
  private final long[] stalled = new long[SETS];

  Sweep() {
    for (int d = 0; d < 9; d++) {
      digits[d] = LaneWords.allocate(LaneWords.DIGIT_WORDS);
    }
  }

  Lane lane(int index) {
    return new Lane(digits, cells, index);
  }

  /** Sweeps the first so many lanes. */
  void run(int lanes) {
    int groups = (lanes + GROUP - 1) / GROUP;
    for (int at = 0; at < 9 * STEP; at += STEP) {
      System.arraycopy(cells, UNDONE, cells, ONCE + at, groups);
      begin(cells, at, at + groups);
    }
    for (Pass[] stage : STAGES) {
      for (long[] digit : digits) {
        for (Pass pass : stage) {
          pass.run(digit, cells, groups);
        }
      }
    }
    for (int at = 0; at < 9 * STEP; at += STEP) {
      conclude(cells, at, at + groups);
    }
    for (int set = 0; set * SET < lanes; set++) {
      sort(set, Math.min(SET, lanes - set * SET));
    }
  }

  /** Returns the lanes of a set that the last sweep showed to be dead ends. */
  long dead(int set) {
    return dead[set];
  }

  /** Returns those in which it settled no cell. If no cell is open, that proves a solution. */
  long stalled(int set) {
    return stalled[set];
  }

  /** Takes {@code UNDONE} from {@code ONCE}: in such a lane the singles no longer hold. */
  private static void begin(long[] cells, int from, int to) {
    for (int at = from; at < to; at++) {
      cells[at + SEVERAL] = cells[at + OPEN] & (cells[at + ONCE] | ~cells[at + SINGLE]);
      cells[at + ONCE] = 0;
      cells[at + TWICE] = 0;
      cells[at + THRICE] = 0;
    }
  }

  /** Leaves the cells with no candidate in {@code ONCE}, and the newly settled in {@code TWICE}. */
  private static void conclude(long[] cells, int from, int to) {
    for (int at = from; at < to; at++) {
      long open = cells[at + OPEN];
      long several = open & cells[at + TWICE];
      cells[at + ONCE] = open & ~cells[at + ONCE];
      cells[at + TWICE] = several ^ cells[at + SEVERAL];
      cells[at + SINGLE] = open ^ several;
    }
  }

  private void sort(int set, int lanes) {
    long failed = 0;
    long moved = 0;
    for (int first = 0, g = 9 * set; first < lanes; first += GROUP, g++) {
      long empty = cells[g + DEAD_END];
      long settled = 0;
      cells[g + DEAD_END] = 0;
      cells[g + UNDONE] = 0;
      for (int inBox = 0; inBox < 9; inBox++) {
        empty |= cells[g + ONCE + inBox * STEP];
        settled |= cells[g + TWICE + inBox * STEP];
      }
      failed |= inAnyBox(empty) << first;
      moved |= inAnyBox(settled) << first;
    }
    long live = (1L << lanes) - 1;
    dead[set] = live & failed;
    stalled[set] = live & ~(failed | moved);
  }

  private static long inAnyBox(long word) {
    long band = word | word >>> (3 * GROUP) | word >>> (6 * GROUP);
    return (band | band >>> GROUP | band >>> (2 * GROUP)) & ((1 << GROUP) - 1);
  }
}
