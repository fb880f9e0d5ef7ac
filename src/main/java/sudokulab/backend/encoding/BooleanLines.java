package sudokulab.backend.encoding;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Pair;

/** Tables on pairs and automata on lines, over the Booleans of {@link BooleanModel}. */
final class BooleanLines {
  private final Formula formula;
  private final int[][] holds;
  private final int size;
  private final Runnable timeCheck;

  BooleanLines(BooleanModel sudoku, Formula formula) {
    this.formula = formula;
    holds = sudoku.holds;
    timeCheck = sudoku.timeCheck;
    size = sudoku.rules.size();
  }

  void add(Pair pair) {
    timeCheck.run();
    for (int digit = 1; digit <= size; digit++) {
      int own = digit;
      needsPartner(holds[pair.first()][own], pair.second(), other -> pair.allows(own, other));
      needsPartner(holds[pair.second()][own], pair.first(), other -> pair.allows(other, own));
    }
  }

  /** Either the literal is false, or the cell holds one of its partners. */
  private void needsPartner(int literal, int cell, IntPredicate isPartner) {
    IntStream partners = IntStream.rangeClosed(1, size).filter(isPartner).map(d -> holds[cell][d]);
    formula.atLeastOne(IntStream.concat(IntStream.of(-literal), partners).toArray());
  }

  /**
   * One path through the automaton, as exact cover with a Boolean for each state and each step. A
   * state on the path has one step in and one out, and a cell's digit has one step that reads it.
   */
  void add(Automaton automaton) {
    int[] first = automaton.firstState();
    List<IntStream.Builder> into = builders(automaton.accepting() + 1);
    for (int i = 0; i < automaton.cells().length; i++) {
      int[] digits = holds[automaton.cells()[i]];
      List<IntStream.Builder> reading = builders(size + 1);
      for (int state = first[i]; state < first[i + 1]; state++) {
        timeCheck.run();
        IntStream.Builder out = IntStream.builder();
        for (int digit = 1; digit <= size; digit++) {
          int next = automaton.next()[state][digit - 1];
          if (next != Automaton.REJECT && digits[digit] != Formula.FALSE) {
            int step = formula.newBoolean();
            Stream.of(out, into.get(next), reading.get(digit)).forEach(steps -> steps.add(step));
          }
        }
        if (state > 0) {
          int visited = formula.newBoolean();
          oneStepIf(visited, into.get(state));
          oneStepIf(visited, out);
        }
      }
      for (int digit = 1; digit <= size; digit++) {
        oneStepIf(digits[digit], reading.get(digit));
      }
    }
  }

  /** Exactly one of the steps is taken if the literal is true, and else none. */
  private void oneStepIf(int literal, IntStream.Builder steps) {
    formula.exactlyOne(steps.add(-literal).build().toArray());
  }

  private static List<IntStream.Builder> builders(int count) {
    return Stream.generate(IntStream::builder).limit(count).toList();
  }
}
