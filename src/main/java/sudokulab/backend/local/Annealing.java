package sudokulab.backend.local;

import java.util.Optional;
import java.util.SplittableRandom;
import sudokulab.backend.cover.Groups;
import sudokulab.grid.Grid;
import sudokulab.solver.Tally;

/**
 * The local search. Each step picks a hole at random, and finds the best candidate to fill it. A
 * <em>move</em> places that candidate, and removes the placements that clash with it.
 *
 * <p>A move that loses little or nothing, as when it removes just one placement, is always made. A
 * worse move is made only by chance, which lets the search leave a dead end. That chance starts
 * high and falls slowly (simulated annealing). The best value differs from puzzle to puzzle, so the
 * fall is repeated, more slowly each time.
 */
final class Annealing {
  private static final double FIRST_CHANCE = 0.7;
  private static final double LAST_CHANCE = 0.07;
  private static final int FIRST_STEPS_PER_CANDIDATE = 4;
  private static final int STEPS_AT_ONE_CHANCE = 1024;

  // A placement is worth a fixed amount, and a little more if it is probable. Noise breaks ties.
  private static final int WORTH = 512;
  private static final int WORTH_PER_LOG_OF_PROBABILITY = 26;
  private static final int NOISE = 128;

  /** A removed candidate is <em>tabu</em> for a few steps: it may not come straight back. */
  private static final int TABU_STEPS = 3;

  private final Groups groups;
  private final PartialGrid grid;
  private final SplittableRandom random;

  /** By candidate. {@link PartialGrid#nobody} is worth 0. */
  private final int[] worths;

  private final long[] tabuUntil;
  private long steps;

  Annealing(Groups groups, long seed) {
    this.groups = groups;
    grid = new PartialGrid(groups);
    random = new SplittableRandom(seed);
    tabuUntil = new long[groups.candidateCount()];
    worths = new int[groups.candidateCount() + 1];
    double[] probabilities = Probabilities.estimate(groups);
    for (int candidate = 0; candidate < probabilities.length; candidate++) {
      // StrictMath gives the same bits on every machine, so a seed gives the same search.
      double log = StrictMath.log(probabilities[candidate]);
      worths[candidate] = WORTH + (int) (WORTH_PER_LOG_OF_PROBABILITY * log);
    }
  }

  /** Returns a solution, or nothing if it runs out of time or of steps. */
  Optional<Grid> run(Tally tally, long mostSteps) {
    long length = (long) FIRST_STEPS_PER_CANDIDATE * groups.candidateCount();
    long start = 0;
    while (grid.holeCount() > 0) {
      if (steps >= mostSteps || tally.outOfTime()) {
        return Optional.empty();
      }
      if (steps - start >= length) {
        start = steps;
        length += length / 2;
      }
      double progress = (double) (steps - start) / (double) length;
      walk(FIRST_CHANCE * StrictMath.pow(LAST_CHANCE / FIRST_CHANCE, progress));
    }
    return Optional.of(grid.solution());
  }

  long steps() {
    return steps;
  }

  private void walk(double chance) {
    for (int i = 0; i < STEPS_AT_ONE_CHANCE && grid.holeCount() > 0; i++) {
      steps++;
      tryToFill(grid.hole(random.nextInt(grid.holeCount())), chance);
    }
  }

  private void tryToFill(int hole, double chance) {
    int best = grid.nobody;
    int bestGain = Integer.MIN_VALUE;
    for (int place = 0; place < groups.size(hole); place++) {
      int candidate = groups.member(hole, place);
      int gain = worths[candidate] - loss(candidate) + random.nextInt(NOISE);
      if (gain > bestGain && tabuUntil[candidate] < steps) {
        best = candidate;
        bestGain = gain;
      }
    }
    if (best != grid.nobody && accepts(bestGain, chance)) {
      move(best);
    }
  }

  /** The chance must come up once for each placement that the grid would lose. */
  private boolean accepts(int gain, double chance) {
    for (int rest = gain; rest < -WORTH / 3; rest += WORTH) {
      if (random.nextDouble() >= chance) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the worth of the placements that clash with a candidate. One placement can own the
   * groups of both its line and its box, which are at most two slots apart. It counts once. With
   * extra houses it may count twice, which only makes that move less likely.
   */
  private int loss(int candidate) {
    int loss = 0;
    int last = grid.nobody;
    int beforeLast = grid.nobody;
    for (int slot = groups.firstSlot(candidate); slot < groups.endSlot(candidate); slot++) {
      int owner = grid.ownerAt(slot);
      loss += owner == last || owner == beforeLast ? 0 : worths[owner];
      beforeLast = last;
      last = owner;
    }
    return loss;
  }

  private void move(int candidate) {
    for (int slot = groups.firstSlot(candidate); slot < groups.endSlot(candidate); slot++) {
      int owner = grid.ownerAt(slot);
      if (owner != grid.nobody) {
        grid.remove(owner);
        tabuUntil[owner] = steps + TABU_STEPS + random.nextInt(2);
      }
    }
    grid.place(candidate);
  }
}
