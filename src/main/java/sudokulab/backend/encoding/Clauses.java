package sudokulab.backend.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A formula as clauses, which are all that a SAT solver takes. */
final class Clauses implements Formula {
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

  @Override
  public int newBoolean() {
    return ++variables;
  }

  @Override
  public void exactlyOne(int... literals) {
    atLeastOne(literals);
    atMostOne(literals);
  }

  @Override
  public void atLeastOne(int... literals) {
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

  @Override
  public void atMostOne(int... literals) {
    int[] rest = Arrays.stream(literals).filter(literal -> literal != FALSE).toArray();
    while (rest.length > MOST_IN_PAIRS) {
      rest = mergeFirstFew(rest);
    }
    noTwo(rest);
  }

  @Override
  public void linear(List<Term> terms, int total) {
    new RunningTotals(this, terms).mustReach(total);
  }

  /** Replaces the first few literals, of which no two may be true, by one for "any of them". */
  private int[] mergeFirstFew(int[] literals) {
    int[] few = Arrays.copyOf(literals, LINK + 1);
    int any = newBoolean();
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
        atLeastOne(-literals[i], -literals[j]);
      }
    }
  }
}
