package sudokulab.grid;

/** A set of cells that holds each digit exactly once: a row, a box, a diagonal and so on. */
public final class House {
  private final String name;
  private final int[] cells;

  House(String name, int[] cells) {
    this.name = name;
    this.cells = cells;
  }

  /** Returns the name used in messages, such as {@code row 3}. */
  public String name() {
    return name;
  }

  /** Returns one of the cells, for an index below the grid's size. */
  public int cell(int index) {
    return cells[index];
  }

  /** Returns a copy of the cells, in reading order. */
  public int[] cells() {
    return cells.clone();
  }

  @Override
  public String toString() {
    return name;
  }
}
