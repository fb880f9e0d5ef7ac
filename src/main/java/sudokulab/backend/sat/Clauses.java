package sudokulab.backend.sat;

import java.util.Arrays;
import java.util.function.Consumer;

/** Turns constraints into clauses. A literal is a variable v, or -v for its negation. */
final class Clauses {
  /** A literal that is always true, and so is never written. */
  static final int TRUE = Integer.MAX_VALUE;

  static final int FALSE = -TRUE;

  /** A clause per pair would give the empty 64x64 grid 33 million clauses. */
  private static final int MOST_IN_PAIRS = 25;

  private static final int LINK = 4;

  private final Consumer<int[]> sink;
  private int variables;

  Clauses(int variables, Consumer<int[]> sink) {
    this.variables = variables;
    this.sink = sink;
  }

  int variables() {
    return variables;
  }

  int newVariable() {
    return ++variables;
  }

  void atLeastOne(int... literals) {
    int[] clause = new int[literals.length];
    int length = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != FALSE) {
        clause[length++] = literal;
      }
    }
    sink.accept(Arrays.copyOf(clause, length));
  }

  void atMostOne(int[] literals) {
    int[] rest = literals;
    while (rest.length > MOST_IN_PAIRS) {
      rest = mergeFirstFew(rest);
    }
    noTwo(rest);
  }

  /** Replaces the first few literals, of which no two may be true, by one for "any of them". */
  private int[] mergeFirstFew(int[] literals) {
    int[] few = Arrays.copyOf(literals, LINK + 1);
    int any = newVariable();
    few[LINK] = -any;
    noTwo(few);
    atLeastOne(few);
    int[] rest = Arrays.copyOfRange(literals, LINK, literals.length + 1);
    rest[rest.length - 1] = any;
    return rest;
  }

  private void noTwo(int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = i + 1; j < literals.length; j++) {
        sink.accept(new int[] {-literals[i], -literals[j]});
      }
    }
  }
}
