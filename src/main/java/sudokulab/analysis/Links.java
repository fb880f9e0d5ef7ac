package sudokulab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/**
 * Which cells, houses and cages touch: the index that a search walks. The arrays are shared between
 * searches, and must not be changed.
 */
public final class Links {
  /** A batch nearly always has one set of rules, so the last index made is worth keeping. */
  private static volatile @Nullable Links last;

  private final Rules rules;
  private final int[][] houses;
  private final int[][] housesOf;
  private final int[][] peers;

  private Links(Rules rules) {
    this.rules = rules;
    houses = new int[rules.houses().size()][];
    housesOf = new int[rules.cellCount()][0];
    BitSet[] seen = new BitSet[rules.cellCount()];
    Arrays.setAll(seen, cell -> new BitSet());
    for (int house = 0; house < houses.length; house++) {
      houses[house] = rules.houses().get(house).cells();
      join(houses[house], seen);
      for (int cell : houses[house]) {
        housesOf[cell] = Arrays.copyOf(housesOf[cell], housesOf[cell].length + 1);
        housesOf[cell][housesOf[cell].length - 1] = house;
      }
    }
    for (Cage cage : rules.cages()) {
      join(cage.cells().stream().mapToInt(Integer::intValue).toArray(), seen);
    }
    peers = new int[rules.cellCount()][];
    Arrays.setAll(peers, cell -> seen[cell].stream().filter(peer -> peer != cell).toArray());
  }

  /** Returns the index of these rules. */
  public static Links of(Rules rules) {
    Links links = last;
    if (links == null || !links.rules.equals(rules)) {
      links = new Links(rules);
      last = links;
    }
    return links;
  }

  private static void join(int[] cells, BitSet[] seen) {
    for (int cell : cells) {
      for (int other : cells) {
        seen[cell].set(other);
      }
    }
  }

  /** Returns the cells of each house, in the order of {@link Rules#houses}. */
  public int[][] houses() {
    return houses;
  }

  /** Returns the numbers of the houses that hold a cell. */
  public int[] housesOf(int cell) {
    return housesOf[cell];
  }

  /** Returns the other cells that share a house or a cage with a cell. */
  public int[] peers(int cell) {
    return peers[cell];
  }
}
