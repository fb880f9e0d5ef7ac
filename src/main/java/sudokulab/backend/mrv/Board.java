package sudokulab.backend.mrv;

import java.util.Arrays;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;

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
  private final Agenda agenda;
  private final boolean isSteered;
  private final int size;
  final int cellCount;

  /** The cells' digits, and then for each house and digit its places. */
  private final long[] choices;

  /** The candidates struck, in order. */
  private final int[] trail;

  private int struck;
  private final int[] singles;
  private int singleCount;

  /** How much of the trail has been examined for locked candidates. */
  private int examined;

  /** Scratch space for a set of cells. */
  private final long[] common;

  private boolean dead;
  final ConflictWeights weights;

  Board(Model model, Grid givens) {
    geometry = model.geometry;
    isSteered = model.isSteered;
    size = geometry.size;
    cellCount = size * size;
    choices = new long[cellCount + geometry.houses.length * size];
    weights = new ConflictWeights(choices.length, model.isSteered);
    singles = new int[choices.length];
    common = new long[(cellCount + 63) / 64];
    agenda = new Agenda(model);
    for (int i = 0; model.isSteered && i < model.propagators.length; i++) {
      weights.favour(model.propagators[i].cells());
    }
    long[] left = model.candidates(givens);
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

  long digits(int cell) {
    return choices[cell];
  }

  /** Returns the candidate that the lowest member of a choice stands for. */
  int firstOf(int choice) {
    return member(choice, choices[choice]);
  }

  /** Returns the candidate that the lowest of some members of a choice stands for. */
  int member(int choice, long members) {
    if (choice < cellCount) {
      return choice << 6 | Long.numberOfTrailingZeros(members);
    }
    int house = (choice - cellCount) / size;
    return geometry.cellAt(house, members) << 6 | (choice - cellCount - house * size);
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
    int[] houses = geometry.housesOf[cell];
    long[] places = geometry.placesOf[cell];
    for (int i = 0; i < houses.length; i++) {
      strikeIn(houses[i], d, ~places[i]);
    }
    for (int mate : geometry.mates[cell]) {
      keepOnly(mate, ~(1L << d));
    }
  }

  void keepOnly(int cell, long digits) {
    for (long rest = choices[cell] & ~digits; rest != 0; rest &= rest - 1) {
      strike(cell, Long.numberOfTrailingZeros(rest));
    }
  }

  /**
   * Each of these digits lies in one of the cells, so it leaves any cell that sees all its places.
   */
  void require(long digits, int[] cells) {
    for (long rest = digits; rest != 0; rest &= rest - 1) {
      long digit = Long.lowestOneBit(rest);
      int places = 0;
      int place = 0;
      for (int cell : cells) {
        if ((choices[cell] & digit) != 0) {
          long[] peers = geometry.peers(cell);
          for (int word = 0; word < common.length; word++) {
            common[word] = peers[word] & (places == 0 ? -1 : common[word]);
          }
          places++;
          place = cell;
        }
      }
      if (places == 1) {
        keepOnly(place, digit);
      } else if (places > 1) {
        strikeFromCommon(digit);
      }
    }
  }

  private void strikeFromCommon(long digit) {
    for (int word = 0; word < common.length; word++) {
      for (long rest = common[word]; rest != 0; rest &= rest - 1) {
        keepOnly(64 * word + Long.numberOfTrailingZeros(rest), ~digit);
      }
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
    int[] houses = geometry.housesOf[cell];
    long[] places = geometry.placesOf[cell];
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
        for (int house : geometry.housesOf[candidate >>> 6]) {
          lock(house, candidate & 63);
        }
        agenda.touch(candidate >>> 6);
      } else {
        Propagator next = agenda.next();
        if (next == null) {
          singleCount = 0;
          return true;
        }
        run(next);
      }
    }
    if (isSteered) {
      weights.addSingles(singles, singleCount);
    }
    return false;
  }

  private void run(Propagator propagator) {
    if (!propagator.narrow(this)) {
      dead = true;
      weights.add(propagator);
    }
  }

  /**
   * Locked candidates: a digit confined to an overlap of two houses leaves the rest of the other.
   */
  private void lock(int house, int d) {
    long places = choices[choiceOf(house, d)];
    int count = Long.bitCount(places);
    if (count > 1 && count <= geometry.widestOverlap) {
      for (int other : geometry.housesOf[geometry.cellAt(house, places)]) {
        if ((places & ~geometry.overlap(house, other)) == 0) {
          strikeIn(other, d, ~geometry.overlap(other, house));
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
    agenda.clear();
  }

  private void restore(int cell, int d) {
    choices[cell] |= 1L << d;
    int[] houses = geometry.housesOf[cell];
    long[] places = geometry.placesOf[cell];
    for (int i = 0; i < houses.length; i++) {
      choices[choiceOf(houses[i], d)] |= places[i];
    }
  }

  int choiceOf(int house, int d) {
    return cellCount + house * size + d;
  }
}
