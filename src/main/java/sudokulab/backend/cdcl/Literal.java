package sudokulab.backend.cdcl;

/**
 * A fact about one candidate: it is placed, or it is struck. A literal is a plain int, so that the
 * search allocates nothing: twice the candidate, plus 1 for "struck".
 */
final class Literal {
  private Literal() {}

  static int placed(int candidate) {
    return 2 * candidate;
  }

  static int struck(int candidate) {
    return 2 * candidate + 1;
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  static int candidate(int literal) {
    return literal >> 1;
  }

  static boolean isPlacement(int literal) {
    return (literal & 1) == 0;
  }
}
