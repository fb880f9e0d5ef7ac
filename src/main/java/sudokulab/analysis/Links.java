package sudokulab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/**
 * Which cells, houses and cages touch: the index that a search walks. The arrays are shared between
 * searches, and must not be changed.
 */
public final class Links {
  /** Indexes of rules that many puzzles share: tables that a solver would have built in. */
  private static final Map<Rules, Links> TABLES = new ConcurrentHashMap<>();

  private final int[][] houses;
  private final int[][] housesOf;
  private final int[][] peers;

  private Links(Rules rules) {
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
    Checker.links(rules, this);
  }

  /** Returns the index of these rules. One for a puzzle's own rules is built anew, on the clock. */
  public static Links of(Rules rules) {
    Checker.setOperations(rules.size());
    boolean own = rules.isJigsaw() || !rules.cages().isEmpty() || !rules.constraints().isEmpty();
    return own ? new Links(rules) : TABLES.computeIfAbsent(rules, Links::new);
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
