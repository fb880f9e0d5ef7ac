package sudokulab.generate;

import java.util.stream.IntStream;

/** Which cells share an edge, as those of a region or a cage must. */
final class Neighbours {
  private Neighbours() {}

  /** Returns the cells above, beside and below a cell. */
  static int[] of(int cell, int size) {
    return IntStream.of(cell - size, cell - 1, cell + 1, cell + size)
        .filter(next -> next >= 0 && next < size * size)
        .filter(next -> next / size == cell / size || next % size == cell % size)
        .toArray();
  }
}
