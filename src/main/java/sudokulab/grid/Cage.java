package sudokulab.grid;

import java.util.List;

/**
 * A killer cage: cells whose digits all differ and add up to a sum.
 *
 * @param sum the total of the digits; one that no digits can reach leaves the puzzle unsolvable
 * @param cells the cells, at least one
 */
public record Cage(int sum, List<Integer> cells) {
  /** Copies the cells. */
  public Cage {
    if (cells.isEmpty()) {
      throw new IllegalArgumentException("the cage with sum " + sum + " has no cells");
    }
    cells = List.copyOf(cells);
  }
}
