package sudokulab.backend.mrv;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A board's sum rules, and which of them have a cell that changed since they last ran. */
final class Sums {
  private final List<SumRule> rules;
  private final int[][] rulesOf;
  private final BitSet pending = new BitSet();

  Sums(List<SumRule> rules, int cellCount) {
    this.rules = rules;
    rulesOf = new int[cellCount][0];
    for (int rule = 0; rule < rules.size(); rule++) {
      for (int cell : rules.get(rule).cells()) {
        rulesOf[cell] = Arrays.copyOf(rulesOf[cell], rulesOf[cell].length + 1);
        rulesOf[cell][rulesOf[cell].length - 1] = rule;
      }
    }
    pending.set(0, rules.size());
  }

  void touch(int cell) {
    for (int rule : rulesOf[cell]) {
      pending.set(rule);
    }
  }

  boolean isPending() {
    return !pending.isEmpty();
  }

  /** Runs one pending rule. Returns false at a dead end, which adds weight to its cells. */
  boolean narrowNext(Board board) {
    int next = pending.nextSetBit(0);
    pending.clear(next);
    SumRule rule = rules.get(next);
    if (rule.narrow(board)) {
      return true;
    }
    for (int cell : rule.cells()) {
      board.weights.add(cell);
    }
    return false;
  }

  void clear() {
    pending.clear();
  }
}
