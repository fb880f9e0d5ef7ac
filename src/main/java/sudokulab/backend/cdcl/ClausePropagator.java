package sudokulab.backend.cdcl;

import java.util.Arrays;

/**
 * Enforces the learned clauses: when all but one of a clause's literals are false, the last must be
 * true.
 *
 * <p>Each clause <em>watches</em> its first two literals, and is looked at only when one of them
 * becomes false. It then looks for another literal to watch. Backtracking needs no work here,
 * because it makes no literal false.
 */
final class ClausePropagator {
  private static final int[] NO_WATCHERS = {};

  private final LearnedClauses clauses;
  private final Trail trail;
  private final GroupPropagator groups;

  /**
   * By literal, two ints for each clause that watches it: the clause, and a <em>blocker</em>, which
   * is another of its literals. While the blocker is true, the clause need not be read at all.
   */
  private final int[][] watchers;

  private final int[] watcherInts;

  /** How much of the trail the clauses have seen. */
  private int seen;

  ClausePropagator(
      int candidateCount, LearnedClauses clauses, Trail trail, GroupPropagator groups) {
    this.clauses = clauses;
    this.trail = trail;
    this.groups = groups;
    watchers = new int[2 * candidateCount][];
    watcherInts = new int[watchers.length];
    Arrays.fill(watchers, NO_WATCHERS);
  }

  /** Starts to enforce a clause of two or more literals. */
  void watch(int clause) {
    watch(clauses.literal(clause, 0), clause, clauses.literal(clause, 1));
    watch(clauses.literal(clause, 1), clause, clauses.literal(clause, 0));
  }

  private void watch(int literal, int clause, int blocker) {
    int at = watcherInts[literal];
    if (at == watchers[literal].length) {
      watchers[literal] = Arrays.copyOf(watchers[literal], 2 * at + 8);
    }
    watchers[literal][at] = clause;
    watchers[literal][at + 1] = blocker;
    watcherInts[literal] = at + 2;
  }

  /** Drops the less useful clauses, and frees the memory of the lists of watchers. */
  void forgetHalf() {
    Arrays.fill(watchers, NO_WATCHERS);
    Arrays.fill(watcherInts, 0);
    clauses.forgetHalf(this::watch);
  }

  /** Must follow each backtrack, before a new literal is assigned. */
  void trailShrank() {
    seen = Math.min(seen, trail.size());
  }

  /**
   * Deduces until nothing more follows. The groups go first, because they are cheaper. Returns a
   * conflict, or {@link Reason#NONE}.
   */
  int propagate() {
    int conflict = groups.propagate();
    while (conflict == Reason.NONE && seen < trail.size()) {
      int falsified = Literal.not(trail.literalAt(seen++));
      if (watcherInts[falsified] > 0) {
        conflict = visitWatchers(falsified);
        conflict = conflict == Reason.NONE ? groups.propagate() : conflict;
      }
    }
    return conflict;
  }

  private int visitWatchers(int falsified) {
    int[] list = watchers[falsified];
    int conflict = Reason.NONE;
    int kept = 0;
    for (int i = 0, end = watcherInts[falsified]; i < end; i += 2) {
      int clause = list[i];
      int blocker = list[i + 1];
      if (!trail.isTrue(blocker) && conflict == Reason.NONE) {
        // The blocker becomes the other watched literal.
        blocker = clauses.literal(clause, 0) ^ clauses.literal(clause, 1) ^ falsified;
        if (!trail.isTrue(blocker)) {
          if (moveWatch(clause, falsified, blocker)) {
            continue;
          }
          conflict = force(blocker, Reason.of(Reason.CLAUSE, clause));
        }
      }
      list[kept++] = clause;
      list[kept++] = blocker;
    }
    watcherInts[falsified] = kept;
    return conflict;
  }

  /** Watches a literal that is not false, in place of a false one. Returns whether there is any. */
  private boolean moveWatch(int clause, int falsified, int other) {
    for (int i = 2, length = clauses.length(clause); i < length; i++) {
      int literal = clauses.literal(clause, i);
      if (!trail.isFalse(literal)) {
        clauses.setLiteral(clause, 0, other);
        clauses.setLiteral(clause, 1, literal);
        clauses.setLiteral(clause, i, falsified);
        watch(literal, clause, other);
        return true;
      }
    }
    return false;
  }

  /** Makes the last literal of a clause true. If it is false already, returns the conflict. */
  private int force(int literal, int reason) {
    if (trail.isFalse(literal)) {
      return reason;
    }
    groups.assign(literal, reason);
    return Reason.NONE;
  }
}
