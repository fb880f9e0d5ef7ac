package sudokulab.generate;

import java.util.Locale;

/** The symmetry of a puzzle's givens: which two cells are filled or empty together. */
public enum Pairing {
  NONE,
  /** A half turn about the centre. */
  ROTATIONAL,
  /** Left to right. */
  MIRROR;

  /** Returns a cell's partner, which may be the cell itself. */
  int partner(int cell, int size) {
    return switch (this) {
      case NONE -> cell;
      case ROTATIONAL -> size * size - 1 - cell;
      case MIRROR -> cell / size * size + size - 1 - cell % size;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
