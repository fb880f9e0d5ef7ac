package sudokulab.backend.simd;

import java.util.Iterator;
import java.util.List;
import sudokulab.solver.Limits;

/**
 * Keeps the lanes busy. After each sweep it visits the lanes that need a decision, and guesses,
 * backtracks, records a solution or loads the next puzzle.
 */
final class LaneSearch {
  static final int LANES = LaneWords.GROUP * LaneWords.GROUPS;

  /** With fewer lanes than this, the fixed costs of a sweep outweigh its work. */
  private static final int FEWEST_LANES = 16 * LaneWords.GROUP;

  private final Iterator<LanePuzzle> waiting;
  private final Limits limits;
  private final Sweep sweep = new Sweep();
  private final Lane[] lanes;
  private final LanePuzzle[] inLane;
  private final GuessStack[] stacks;
  private final long[] idle = new long[Sweep.SETS];
  private int live;

  private LaneSearch(List<LanePuzzle> puzzles, Limits limits) {
    this.waiting = puzzles.iterator();
    this.limits = limits;
    live = Math.min(LANES, Math.max(FEWEST_LANES, puzzles.size()));
    lanes = new Lane[live];
    inLane = new LanePuzzle[live];
    stacks = new GuessStack[live];
    for (int lane = 0; lane < live; lane++) {
      lanes[lane] = sweep.lane(lane);
      stacks[lane] = new GuessStack();
      release(lane);
    }
  }

  /**
   * Searches classic 9x9.
   *
   * @param sharing whether the last puzzles may spread over the idle lanes
   */
  static void run(List<LanePuzzle> puzzles, Limits limits, boolean sharing) {
    if (!puzzles.isEmpty()) {
      new LaneSearch(puzzles, limits).run(sharing);
    }
  }

  private void run(boolean sharing) {
    refill();
    while (live > 0) {
      sweep.run(live);
      for (int set = 0; set * Sweep.SET < live; set++) {
        visit(set);
      }
      refill();
      for (int lane = 0; sharing && lane < live && live < FEWEST_LANES; lane++) {
        share(lane);
      }
    }
  }

  private void visit(int set) {
    long dead = sweep.dead(set);
    for (long rest = sweep.stalled(set); rest != 0; rest &= rest - 1) {
      if (!advance(set * Sweep.SET + Long.numberOfTrailingZeros(rest))) {
        dead |= Long.lowestOneBit(rest);
      }
    }
    for (long rest = dead; rest != 0; rest &= rest - 1) {
      int lane = set * Sweep.SET + Long.numberOfTrailingZeros(rest);
      if (!stacks[lane].backtrack(lanes[lane])) {
        inLane[lane].exhaustPart();
        release(lane);
      }
    }
  }

  /** Guesses, or records a solution. Returns false if the lane is to go back. */
  private boolean advance(int lane) {
    LanePuzzle current = inLane[lane];
    if (stacks[lane].guess(lanes[lane])) {
      if (!current.mayGuess(limits)) {
        release(lane);
      }
      return true;
    }
    if (current.keepsNext(limits)) {
      current.keep(lanes[lane].solution());
    }
    if (current.found(limits)) {
      return false;
    }
    release(lane);
    return true;
  }

  private void share(int lane) {
    if (stacks[lane].shareWith(stacks[live])) {
      lanes[live].copy(lanes[lane]);
      stacks[live].backtrack(lanes[live]);
      inLane[live++] = inLane[lane];
      inLane[lane].share();
    }
  }

  private void release(int lane) {
    idle[lane / Sweep.SET] |= 1L << (lane % Sweep.SET);
  }

  /** Once the puzzles run out, the last live lane moves into each gap, so sweeps get shorter. */
  private void refill() {
    for (int set = idle.length - 1; set >= 0; set--) {
      while (idle[set] != 0) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(idle[set]);
        idle[set] ^= 1L << bit;
        int gap = set * Sweep.SET + bit;
        if (!loadNext(gap)) {
          live--;
          move(live, gap);
        }
      }
    }
  }

  private void move(int from, int to) {
    if (from != to) {
      lanes[to].copy(lanes[from]);
      inLane[to] = inLane[from];
      GuessStack spare = stacks[to];
      stacks[to] = stacks[from];
      stacks[from] = spare;
    }
  }

  private boolean loadNext(int lane) {
    while (waiting.hasNext()) {
      LanePuzzle current = waiting.next();
      if (lanes[lane].load(current.puzzle.givens())) {
        inLane[lane] = current;
        stacks[lane].clear();
        return true;
      }
    }
    return false;
  }
}
