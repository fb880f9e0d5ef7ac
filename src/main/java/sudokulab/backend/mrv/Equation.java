package sudokulab.backend.mrv;

import java.util.Arrays;

/** The digits of some cells, each times its weight, add up to a total. No weight is 0. */
@SuppressWarnings("ArrayRecordComponent")
record Equation(int[] cells, int[] weights, long total) {
  /** Returns the plain sum of some cells. */
  static Equation of(int[] cells, long total) {
    int[] ones = new int[cells.length];
    Arrays.fill(ones, 1);
    return new Equation(cells, ones, total);
  }

  boolean isPlain() {
    return Arrays.stream(weights).allMatch(weight -> weight == 1);
  }

  boolean hasUnitWeights() {
    return Arrays.stream(weights).allMatch(weight -> Math.abs(weight) == 1);
  }

  /** Returns whether it is a plain sum of cells that must all differ. */
  boolean isCage(Geometry geometry) {
    return cells.length > 0 && geometry.allDiffer(cells) && isPlain() && total == (int) total;
  }

  boolean same(Equation other) {
    return total == other.total && Arrays.equals(terms(), other.terms());
  }

  /** Returns the cells and then the weights, which tell its left side from any other. */
  int[] terms() {
    int[] terms = Arrays.copyOf(cells, 2 * cells.length);
    System.arraycopy(weights, 0, terms, cells.length, cells.length);
    return terms;
  }
}
