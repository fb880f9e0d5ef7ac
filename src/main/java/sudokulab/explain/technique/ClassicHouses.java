package sudokulab.explain.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sudokulab.analysis.Links;
import sudokulab.grid.House;
import sudokulab.grid.Rules;

/** The fixed shape of a classic 9x9. */
public final class ClassicHouses {
  public static final int SIZE = 9;
  public static final int CELLS = SIZE * SIZE;
  public static final Rules RULES = Rules.classic(SIZE);
  static final List<House> HOUSES = RULES.houses();
  static final List<House> ROWS = HOUSES.subList(0, SIZE);
  static final List<House> COLUMNS = HOUSES.subList(SIZE, 2 * SIZE);
  static final List<House> BOXES = HOUSES.subList(2 * SIZE, 3 * SIZE);

  private static final Links LINKS = Links.of(RULES);

  private ClassicHouses() {}

  static int[] peers(int cell) {
    return LINKS.peers(cell);
  }

  static boolean arePeers(int cell, int other) {
    return Arrays.binarySearch(peers(cell), other) >= 0;
  }

  static List<House> housesOf(int cell) {
    int[] numbers = LINKS.housesOf(cell);
    return List.of(HOUSES.get(numbers[0]), HOUSES.get(numbers[1]), HOUSES.get(numbers[2]));
  }

  /** Returns the cells of a house at a set of places, in which bit i is the house's cell i. */
  static List<Integer> cellsAt(House house, long places) {
    List<Integer> cells = new ArrayList<>();
    for (long rest = places; rest != 0; rest &= rest - 1) {
      cells.add(house.cell(Long.numberOfTrailingZeros(rest)));
    }
    return cells;
  }
}
