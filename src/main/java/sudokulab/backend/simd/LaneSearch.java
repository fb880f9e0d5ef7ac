package sudokulab.backend.simd;

import static sudokulab.backend.bitboard.Bands.WORDS;

import java.util.Arrays;
import java.util.List;
import sudokulab.backend.bitboard.Bands;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;

/**
 * Keeps the lanes busy. After each sweep it visits the lanes that need a decision, and guesses,
 * backtracks, records a solution or loads the next puzzle.
 */
final class LaneSearch {
  static final int LANES = 512;

  /** A sweep of so few lanes is slower than searching them one by one. */
  private static final int FEWEST_LANES = 64;

  private final List<Puzzle> puzzles;
  private final LanePuzzle[] byPuzzle;
  private final Limits limits;
  private final Lanes lanes;
  private final LanePuzzle[] inLane;
  private final int[][] stacks;
  private final int[] tops;
  private final int[] stalled;
  private final int[] dead;
  private final int[] idle;
  private final int[] position = new int[WORDS];
  private int live;
  private int idleCount;
  private int loaded;
  private int finished;

  LaneSearch(List<Puzzle> puzzles, LanePuzzle[] byPuzzle, Limits limits) {
    int capacity = Math.min(LANES, puzzles.size());
    this.puzzles = puzzles;
    this.byPuzzle = byPuzzle;
    this.limits = limits;
    lanes = new Lanes(capacity);
    inLane = new LanePuzzle[capacity];
    stacks = new int[capacity][4 * WORDS];
    tops = new int[capacity];
    stalled = new int[capacity];
    dead = new int[capacity];
    idle = new int[capacity];
  }

  int run() {
    while (live < inLane.length && loadNext(live)) {
      live++;
    }
    sweepDownTo(FEWEST_LANES);
    for (int lane = 0; lane < live; lane++) {
      tryAlone(lane);
    }
    refill();
    sweepDownTo(0);
    return finished;
  }

  private void sweepDownTo(int remaining) {
    while (live > remaining) {
      visit(lanes.sweep(live));
      refill();
    }
  }

  private void tryAlone(int lane) {
    int[] open = Arrays.copyOf(stacks[lane], tops[lane] + WORDS);
    lanes.save(lane, open, tops[lane]);
    if (inLane[lane].completeAlone(open, limits)) {
      finish(lane, Ending.EXHAUSTED);
    }
  }

  /** Sorting the lanes into lists first spares a mispredicted branch for each of them. */
  private void visit(int[] statuses) {
    int stalledCount = 0;
    int deadCount = 0;
    for (int lane = 0; lane < live; lane++) {
      int status = statuses[lane];
      stalled[stalledCount] = lane;
      stalledCount += ((status - 1) & ~status) >>> 31;
      dead[deadCount] = lane;
      deadCount += status >>> 31;
    }
    for (int i = 0; i < stalledCount; i++) {
      if (lanes.isSolved(stalled[i])) {
        recordSolution(stalled[i]);
      } else {
        guess(stalled[i]);
      }
    }
    for (int i = 0; i < deadCount; i++) {
      backtrack(dead[i]);
    }
  }

  private void guess(int lane) {
    if (!inLane[lane].mayGuess()) {
      idle[idleCount++] = lane;
      return;
    }
    if (tops[lane] == stacks[lane].length) {
      stacks[lane] = Arrays.copyOf(stacks[lane], 2 * tops[lane]);
    }
    lanes.guess(lane, stacks[lane], tops[lane]);
    tops[lane] += WORDS;
  }

  private void recordSolution(int lane) {
    LanePuzzle current = inLane[lane];
    if (current.keepsNext(limits)) {
      lanes.save(lane, position, 0);
      current.keep(Bands.solution(position));
    }
    if (current.found(limits)) {
      backtrack(lane);
    } else {
      finish(lane, Ending.ENOUGH);
    }
  }

  private void backtrack(int lane) {
    if (tops[lane] == 0) {
      finish(lane, Ending.EXHAUSTED);
    } else {
      tops[lane] -= WORDS;
      lanes.restore(lane, stacks[lane], tops[lane]);
    }
  }

  private void finish(int lane, Ending ending) {
    inLane[lane].finish(ending);
    finished++;
    idle[idleCount++] = lane;
  }

  /** Once the puzzles run out, the last live lane moves into each gap, so sweeps get shorter. */
  private void refill() {
    while (idleCount > 0 && loadNext(idle[idleCount - 1])) {
      idleCount--;
    }
    Arrays.sort(idle, 0, idleCount);
    while (idleCount > 0) {
      int gap = idle[--idleCount];
      live--;
      lanes.save(live, position, 0);
      lanes.restore(gap, position, 0);
      inLane[gap] = inLane[live];
      stacks[gap] = stacks[live];
      tops[gap] = tops[live];
    }
  }

  private boolean loadNext(int lane) {
    while (loaded < byPuzzle.length) {
      Puzzle puzzle = puzzles.get(loaded);
      LanePuzzle current = new LanePuzzle();
      byPuzzle[loaded++] = current;
      if (Bands.fit(puzzle.rules())) {
        Bands.load(puzzle.givens(), position);
        lanes.restore(lane, position, 0);
        inLane[lane] = current;
        tops[lane] = 0;
        return true;
      }
    }
    return false;
  }
}
