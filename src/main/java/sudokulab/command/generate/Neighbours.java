package sudokulab.command.generate;

import java.util.Arrays;

/** Which cells share an edge, as those of a region or a cage must. */
final class Neighbours {
  private Neighbours() {}

  /** Returns the cells above, beside and below a cell. */
  static int[] of(int cell, int size) {
    int[] found = new int[4];
    int count = 0;
    if (cell >= size) {
      found[count++] = cell - size;
    }
    if (cell % size > 0) {
      found[count++] = cell - 1;
    }
    if (cell % size < size - 1) {
      found[count++] = cell + 1;
    }
    if (cell < size * (size - 1)) {
      found[count++] = cell + size;
    }
    return Arrays.copyOf(found, count);
  }
}
