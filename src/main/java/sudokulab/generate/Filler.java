package sudokulab.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import sudokulab.analysis.Links;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;

/**
 * Finds a random full grid for any set of houses, by local search. Backtracking would do on 9x9,
 * but on a large variant one early mistake costs it hours.
 *
 * <p>Each row always holds every digit. A step picks a house that lacks a digit, and brings the
 * digit in by the swap within a row that does least harm. A need that no swap helps gains weight
 * for a while, which pushes the search out of dead ends.
 */
final class Filler {
  private static final int STEPS_PER_LOOK_AT_CLOCK = 4096;

  /** Weights are halved this often. At 3 the search stays stuck, and at 50 it never settles. */
  private static final int SETBACKS_PER_FADE = 10;

  private final int size;
  private final Links links;
  private final Random random;
  private final boolean[][] holds;

  /** From 0 here, so that a need, the pair of a house and a digit, is house * size + digit. */
  private final int[] digits;

  private final int[][] cellByRowAndDigit;
  private final int[] supply;
  private final int[] weight;
  private final BitSet unmet = new BitSet();
  private int setbacks;

  private Filler(Rules rules, Random random) {
    this.size = rules.size();
    this.links = Links.of(rules);
    this.random = random;
    holds = new boolean[links.houses().length][rules.cellCount()];
    digits = new int[rules.cellCount()];
    cellByRowAndDigit = new int[size][size];
    supply = new int[holds.length * size];
    weight = new int[supply.length];
    Arrays.fill(weight, 1);
    unmet.set(0, supply.length);
    for (int house = 0; house < holds.length; house++) {
      for (int cell : links.houses()[house]) {
        holds[house][cell] = true;
      }
    }
    for (int row = 0; row < size; row++) {
      int[] order = RandomChoices.order(size, random);
      for (int column = 0; column < size; column++) {
        put(row * size + column, order[column]);
      }
    }
  }

  /** Returns a full grid, or nothing if the search gave up: some houses cannot be filled. */
  static Optional<Grid> fill(Rules rules, Random random, Deadline deadline) {
    Filler filler = new Filler(rules, random);
    long mostSteps = 20L * rules.cellCount() * rules.cellCount();
    for (long step = 0; !filler.unmet.isEmpty(); step++) {
      if (step == mostSteps) {
        return Optional.empty();
      }
      if (step % STEPS_PER_LOOK_AT_CLOCK == 0) {
        deadline.check();
      }
      filler.step();
    }
    return Optional.of(Grid.of(Arrays.stream(filler.digits).map(digit -> digit + 1).toArray()));
  }

  private void step() {
    int need = unmet.nextSetBit(random.nextInt(supply.length));
    need = need < 0 ? unmet.nextSetBit(0) : need;
    int[] house = links.houses()[need / size];
    int digit = need % size;
    int best = -1;
    int leastHarm = Integer.MAX_VALUE;
    int start = random.nextInt(size);
    for (int i = 0; i < size; i++) {
      int cell = house[(start + i) % size];
      int source = cellByRowAndDigit[cell / size][digit];
      int harm = harm(cell, source) + harm(source, cell);
      if (harm < leastHarm) {
        leastHarm = harm;
        best = cell;
      }
    }
    if (leastHarm <= 0) {
      swap(best, cellByRowAndDigit[best / size][digit]);
    }
    if (leastHarm >= 0) {
      weight[need]++;
      if (++setbacks % SETBACKS_PER_FADE == 0) {
        Arrays.setAll(weight, at -> (weight[at] + 1) / 2);
      }
    }
  }

  /** Returns the weight of needs lost, less that of needs met, if a cell takes another's digit. */
  private int harm(int cell, int other) {
    int harm = 0;
    for (int house : links.housesOf(cell)) {
      if (!holds[house][other]) {
        int leaving = house * size + digits[cell];
        int coming = house * size + digits[other];
        harm += supply[leaving] == 1 ? weight[leaving] : 0;
        harm -= supply[coming] == 0 ? weight[coming] : 0;
      }
    }
    return harm;
  }

  private void swap(int cell, int other) {
    int first = take(cell);
    int second = take(other);
    put(cell, second);
    put(other, first);
  }

  private int take(int cell) {
    for (int house : links.housesOf(cell)) {
      int need = house * size + digits[cell];
      unmet.set(need, --supply[need] == 0);
    }
    return digits[cell];
  }

  private void put(int cell, int digit) {
    digits[cell] = digit;
    cellByRowAndDigit[cell / size][digit] = cell;
    for (int house : links.housesOf(cell)) {
      supply[house * size + digit]++;
      unmet.clear(house * size + digit);
    }
  }
}
