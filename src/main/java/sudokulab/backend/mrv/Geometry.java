package sudokulab.backend.mrv;

import java.util.Arrays;
import java.util.List;

/**
 * Which cells must differ, indexed for {@link Board}. A cell's place in a house is its index there,
 * so a set of places fits one {@code long} just as a set of digits does.
 */
final class Geometry {
  final int size;

  /** By house, its cells. */
  final int[][] houses;

  /** By cell, the houses that hold it. */
  final int[][] housesOf;

  /** By cell, its place in each of {@link #housesOf}, as a set of one. */
  final long[][] placesOf;

  /** By cell, the cells that must differ from it though they share no house with it. */
  final int[][] mates;

  /** The most cells that two houses share. */
  final int widestOverlap;

  private final long[] overlaps;

  /** By cell, a bit for each cell that must differ from it. Made when first asked for. */
  private final long[][] peers;

  /** Takes the houses, and the other groups of cells whose digits differ. */
  Geometry(int size, int[][] houses, List<int[]> groups) {
    this.size = size;
    this.houses = houses;
    housesOf = holders(size * size, houses);
    placesOf = new long[housesOf.length][];
    Arrays.setAll(placesOf, cell -> new long[housesOf[cell].length]);
    overlaps = new long[houses.length * houses.length];
    for (int house = 0; house < houses.length; house++) {
      for (int place = 0; place < size; place++) {
        int cell = houses[house][place];
        for (int i = 0; i < housesOf[cell].length; i++) {
          if (housesOf[cell][i] == house) {
            placesOf[cell][i] = 1L << place;
          } else {
            overlaps[house * houses.length + housesOf[cell][i]] |= 1L << place;
          }
        }
      }
    }
    int widest = 0;
    for (long overlap : overlaps) {
      widest = Math.max(widest, Long.bitCount(overlap));
    }
    widestOverlap = widest;
    peers = new long[housesOf.length][];
    mates = new int[housesOf.length][];
    Arrays.fill(mates, new int[0]);
    groups.forEach(this::join);
  }

  /** Returns for each cell the indexes of the groups that hold it, in rising order. */
  private static int[][] holders(int cellCount, int[][] groups) {
    int[] counts = new int[cellCount];
    for (int[] group : groups) {
      for (int cell : group) {
        counts[cell]++;
      }
    }
    int[][] holders = new int[cellCount][];
    Arrays.setAll(holders, cell -> new int[counts[cell]]);
    for (int group = groups.length - 1; group >= 0; group--) {
      for (int cell : groups[group]) {
        holders[cell][--counts[cell]] = group;
      }
    }
    return holders;
  }

  private void join(int[] group) {
    for (int cell : group) {
      for (int other : group) {
        if (other != cell && !differ(cell, other)) {
          peers(cell)[other >> 6] |= 1L << other;
          mates[cell] = Arrays.copyOf(mates[cell], mates[cell].length + 1);
          mates[cell][mates[cell].length - 1] = other;
        }
      }
    }
  }

  /** Returns the cells that must differ from a cell, 64 to a word. */
  long[] peers(int cell) {
    if (peers[cell] == null) {
      peers[cell] = new long[(peers.length + 63) / 64];
      for (int house : housesOf[cell]) {
        for (int peer : houses[house]) {
          peers[cell][peer >> 6] |= peer == cell ? 0 : 1L << peer;
        }
      }
    }
    return peers[cell];
  }

  boolean differ(int cell, int other) {
    return (peers(cell)[other >> 6] >>> other & 1) != 0;
  }

  /** Returns whether every two of these cells must differ. */
  boolean allDiffer(int[] cells) {
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!differ(cells[i], cells[j])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the places in a house that also lie in another. */
  long overlap(int house, int other) {
    return overlaps[house * houses.length + other];
  }

  /** Returns the cell at the lowest of some places in a house. */
  int cellAt(int house, long places) {
    return houses[house][Long.numberOfTrailingZeros(places)];
  }
}
