package sudokulab.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some clauses, and the literals that they force: when all literals of a clause but one are false,
 * that one is true. A literal is a variable v, or -v for its negation.
 *
 * <p>A clause is looked at only when one of its first two literals, which it "watches", turns
 * false. As long as neither is, it can force nothing.
 */
final class UnitPropagation {
  private final int variables;
  private final boolean[] isTrue;
  private final List<List<int[]>> watchers = new ArrayList<>();

  /** The true literals, oldest first. */
  private final int[] trail;

  private int assigned;
  private boolean contradictory;

  UnitPropagation(int variables) {
    this.variables = variables;
    isTrue = new boolean[2 * variables + 1];
    trail = new int[variables];
    for (int i = 0; i < isTrue.length; i++) {
      watchers.add(new ArrayList<>());
    }
  }

  /** Adds a clause, and returns the array by which {@link #delete} knows it. */
  int[] add(int[] literals) {
    int[] open = Arrays.stream(literals).filter(literal -> !isTrue(-literal)).distinct().toArray();
    if (open.length > 1) {
      watchersOf(open[0]).add(open);
      watchersOf(open[1]).add(open);
    } else {
      int from = assigned;
      contradictory |= open.length == 0 || !assign(open[0]) || !propagate(from);
    }
    return open;
  }

  /** Forgets a clause. What it has already forced stays true, as it still follows. */
  void delete(int[] clause) {
    Arrays.fill(clause, 0);
  }

  /** Returns whether supposing that all the literals are false leads to a contradiction. */
  boolean implies(int[] literals) {
    int before = assigned;
    boolean conflict = contradictory;
    for (int literal : literals) {
      conflict |= !assign(-literal);
    }
    conflict = conflict || !propagate(before);
    while (assigned > before) {
      isTrue[variables + trail[--assigned]] = false;
    }
    return conflict;
  }

  /** Follows up the literals of the trail from a position on. Returns false at a conflict. */
  private boolean propagate(int from) {
    for (int next = from; next < assigned; next++) {
      int falsified = -trail[next];
      List<int[]> clauses = watchersOf(falsified);
      for (int i = clauses.size() - 1; i >= 0; i--) {
        int[] clause = clauses.get(i);
        if (clause[0] == 0 || watchAnother(clause, falsified)) {
          clauses.set(i, clauses.get(clauses.size() - 1));
          clauses.remove(clauses.size() - 1);
        } else if (!assign(clause[0])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Moves a watch off a false literal, or else leaves the clause's last hope in front. */
  private boolean watchAnother(int[] clause, int falsified) {
    if (clause[0] == falsified) {
      clause[0] = clause[1];
      clause[1] = falsified;
    }
    for (int i = 2; i < clause.length && !isTrue(clause[0]); i++) {
      if (!isTrue(-clause[i])) {
        clause[1] = clause[i];
        clause[i] = falsified;
        watchersOf(clause[1]).add(clause);
        return true;
      }
    }
    return false;
  }

  /** Makes a literal true, or returns false if it is false already. */
  private boolean assign(int literal) {
    if (!isTrue(literal) && !isTrue(-literal)) {
      isTrue[variables + literal] = true;
      trail[assigned++] = literal;
    }
    return isTrue(literal);
  }

  private boolean isTrue(int literal) {
    return isTrue[variables + literal];
  }

  private List<int[]> watchersOf(int literal) {
    return watchers.get(variables + literal);
  }
}
