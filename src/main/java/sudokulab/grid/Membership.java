package sudokulab.grid;

import java.util.List;

/**
 * The houses that each cell lies in, as bits. Every solution of a batch is tested with them, in one
 * pass over its cells and with no branch on a digit.
 */
final class Membership {
  /** By group of 64 houses, and by cell. */
  private final long[][] housesOf;

  private final int houseCount;

  Membership(List<House> houses, int cellCount) {
    houseCount = houses.size();
    housesOf = new long[(houseCount + Long.SIZE - 1) / Long.SIZE][cellCount];
    for (int house = 0; house < houseCount; house++) {
      for (int cell : houses.get(house).cells()) {
        housesOf[house / Long.SIZE][cell] |= 1L << (house % Long.SIZE);
      }
    }
  }

  /** Returns whether every digit is in every house. With as many cells as digits, it is so once. */
  boolean everyHouseIsFull(Grid grid) {
    int found = 0;
    for (long[] group : housesOf) {
      long[] housesWith = new long[grid.size() + 1];
      for (int cell = 0; cell < group.length; cell++) {
        housesWith[grid.digit(cell)] |= group[cell];
      }
      for (int digit = 1; digit < housesWith.length; digit++) {
        found += Long.bitCount(housesWith[digit]);
      }
    }
    return found == houseCount * grid.size();
  }
}
