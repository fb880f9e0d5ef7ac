package sudokulab.backend.mrv;

import java.util.Arrays;
import java.util.List;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/**
 * The candidates of a puzzle under any rules, and what follows from striking one.
 *
 * <p>They are held twice: per cell as a set of digits, and per house and digit as a set of places.
 * Each such set is a <em>choice</em>, of which a solution takes exactly one member. A choice with
 * one member left is a naked or a hidden single, and one with none is a dead end.
 *
 * <p>A candidate is the int {@code cell << 6 | d}, for digit {@code d + 1}.
 */
final class Board {
  private final Geometry geometry;
  private final Sums sums;
  private final int size;
  final int cellCount;

  /** The cells' digits, and then for each house and digit its places. */
  private final long[] choices;

  /** The candidates struck, in order. */
  private final int[] trail;

  private int struck;
  private int[] singles;
  private int singleCount;

  /** How much of the trail has been examined for locked candidates. */
  private int examined;

  private boolean dead;
  final ConflictWeights weights;

  Board(Puzzle puzzle, Geometry geometry, List<SumRule> sumRules) {
    this.geometry = geometry;
    size = puzzle.size();
    cellCount = size * size;
    choices = new long[cellCount + geometry.houseCount() * size];
    weights = new ConflictWeights(choices.length);
    singles = new int[choices.length];
    sums = new Sums(sumRules, cellCount);
    long[] left = Candidates.leftByGivens(puzzle);
    int candidates = 0;
    for (int cell = 0; cell < cellCount; cell++) {
      for (long digits = left[cell]; digits != 0; digits &= digits - 1) {
        restore(cell, Long.numberOfTrailingZeros(digits));
        candidates++;
      }
    }
    trail = new int[candidates];
    for (int choice = 0; choice < choices.length; choice++) {
      noteIfForced(choice);
    }
    for (int choice = cellCount; choice < choices.length && !dead; choice++) {
      lock((choice - cellCount) / size, (choice - cellCount) % size);
    }
  }

  /** Returns the members of each choice. The first {@link #cellCount} are the cells' digits. */
  long[] choices() {
    return choices;
  }

  /** Returns the candidate that the lowest member of a choice stands for. */
  int firstOf(int choice) {
    if (choice < cellCount) {
      return choice << 6 | Long.numberOfTrailingZeros(choices[choice]);
    }
    int house = (choice - cellCount) / size;
    return geometry.cellAt(house, choices[choice]) << 6 | (choice - cellCount - house * size);
  }

  Grid grid() {
    int[] digits = new int[cellCount];
    Arrays.setAll(digits, cell -> Candidates.lowest(choices[cell]));
    return Grid.of(digits);
  }

  /** Puts a digit in a cell, by striking every candidate that cannot stand beside it. */
  void place(int candidate) {
    int cell = candidate >>> 6;
    int d = candidate & 63;
    keepOnly(cell, 1L << d);
    int[] houses = geometry.housesOf(cell);
    long[] places = geometry.placesOf(cell);
    for (int i = 0; i < houses.length; i++) {
      strikeIn(houses[i], d, ~places[i]);
    }
    for (int mate : geometry.cageMates[cell]) {
      keepOnly(mate, ~(1L << d));
    }
  }

  void keepOnly(int cell, long digits) {
    for (long rest = choices[cell] & ~digits; rest != 0; rest &= rest - 1) {
      strike(cell, Long.numberOfTrailingZeros(rest));
    }
  }

  private void strikeIn(int house, int d, long places) {
    for (long rest = choices[choiceOf(house, d)] & places; rest != 0; rest &= rest - 1) {
      strike(geometry.cellAt(house, rest), d);
    }
  }

  private void strike(int cell, int d) {
    trail[struck++] = cell << 6 | d;
    choices[cell] ^= 1L << d;
    noteIfForced(cell);
    int[] houses = geometry.housesOf(cell);
    long[] places = geometry.placesOf(cell);
    for (int i = 0; i < houses.length; i++) {
      int choice = choiceOf(houses[i], d);
      choices[choice] ^= places[i];
      noteIfForced(choice);
    }
  }

  /** A choice becomes a single at most once between undos, so the list cannot overflow. */
  private void noteIfForced(int choice) {
    long members = choices[choice];
    if ((members & (members - 1)) == 0) {
      if (members != 0) {
        singles[singleCount++] = choice;
      } else if (!dead) {
        dead = true;
        weights.add(choice);
      }
    }
  }

  /** Deduces, cheapest first, until nothing more follows. Returns false at a dead end. */
  boolean propagate() {
    int nextSingle = 0;
    while (!dead) {
      if (nextSingle < singleCount) {
        place(firstOf(singles[nextSingle++]));
      } else if (examined < struck) {
        int candidate = trail[examined++];
        for (int house : geometry.housesOf(candidate >>> 6)) {
          lock(house, candidate & 63);
        }
        sums.touch(candidate >>> 6);
      } else if (sums.isPending()) {
        boolean possible = sums.narrowNext(this);
        dead |= !possible;
      } else {
        singleCount = 0;
        return true;
      }
    }
    return false;
  }

  /**
   * Locked candidates: a digit confined to an overlap of two houses leaves the rest of the other.
   */
  private void lock(int house, int d) {
    long places = choices[choiceOf(house, d)];
    int count = Long.bitCount(places);
    if (count > 1 && count <= geometry.widestOverlap) {
      for (Geometry.Overlap overlap : geometry.overlaps(house, places)) {
        if ((places & ~overlap.here()) == 0) {
          strikeIn(overlap.other(), d, ~overlap.there());
        }
      }
    }
  }

  /** Returns a mark for {@link #undo}. It must be taken right after {@link #propagate} succeeds. */
  int mark() {
    return struck;
  }

  void undo(int mark) {
    while (struck > mark) {
      int candidate = trail[--struck];
      restore(candidate >>> 6, candidate & 63);
    }
    examined = mark;
    singleCount = 0;
    dead = false;
    sums.clear();
  }

  private void restore(int cell, int d) {
    choices[cell] |= 1L << d;
    int[] houses = geometry.housesOf(cell);
    long[] places = geometry.placesOf(cell);
    for (int i = 0; i < houses.length; i++) {
      choices[choiceOf(houses[i], d)] |= places[i];
    }
  }

  private int choiceOf(int house, int d) {
    return cellCount + house * size + d;
  }
}
