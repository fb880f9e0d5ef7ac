package sudokulab.backend.cdcl;

import java.util.Arrays;
import sudokulab.backend.cover.Groups;

/**
 * Learns a clause from a conflict.
 *
 * <p>A conflict is a set of facts that cannot all hold. Replacing a fact by the facts that forced
 * it gives another such set. This is repeated, latest fact first, until only one fact is from the
 * last level. That fact is called the <em>first unique implication point</em>. The clause says that
 * one of the facts in the set is false.
 */
final class Analysis {
  private final Groups groups;
  private final Trail trail;
  private final LearnedClauses clauses;
  private final Activities activities;

  /** The number of this analysis. An entry below is marked if it holds that number. */
  private long round;

  private final long[] candidateMarks;
  private final long[] levelMarks;

  /** The candidates of the set that are from earlier levels. */
  private final int[] earlier;

  private int earlierCount;

  /** How many candidates of the set are from the last level. */
  private int pending;

  /** By candidate, how many strikes in {@link #earlier} its placement made. */
  private final int[] strikesMade;

  private final int[] literals;
  private int length;

  Analysis(Groups groups, Trail trail, LearnedClauses clauses, Activities activities) {
    this.groups = groups;
    this.trail = trail;
    this.clauses = clauses;
    this.activities = activities;
    int count = groups.candidateCount();
    candidateMarks = new long[count];
    levelMarks = new long[count + 1];
    earlier = new int[count];
    strikesMade = new int[count];
    literals = new int[count];
  }

  /**
   * Returns the new clause. Its first literal is the only one of the last level. Its second, if it
   * has one, is from the highest of the other levels.
   */
  int[] learn(int conflict) {
    round++;
    earlierCount = 0;
    pending = 0;
    addFactsOf(conflict);
    int candidate = -1;
    for (int i = trail.size() - 1; pending > 0; i--) {
      candidate = Literal.candidate(trail.literalAt(i));
      if (candidateMarks[candidate] == round && --pending > 0) {
        addFactsOf(trail.reasonOf(candidate));
      }
    }
    length = 0;
    addToClause(candidate);
    addEarlierToClause();
    return Arrays.copyOf(literals, length);
  }

  /** Returns how many levels the literals of the last clause are from. */
  int levelCount() {
    int count = 0;
    for (int i = 0; i < length; i++) {
      int level = levelAt(i);
      count += levelMarks[level] == round ? 0 : 1;
      levelMarks[level] = round;
    }
    return count;
  }

  /** A reason also names the fact that it forced. That one is marked already, and is skipped. */
  private void addFactsOf(int reason) {
    int index = Reason.index(reason);
    switch (Reason.kind(reason)) {
      case Reason.PLACEMENT -> addFact(index);
      case Reason.GROUP -> {
        for (int place = 0; place < groups.size(index); place++) {
          addFact(groups.member(index, place));
        }
      }
      case Reason.CLAUSE -> {
        clauses.noteUse(index);
        for (int i = 0; i < clauses.length(index); i++) {
          addFact(Literal.candidate(clauses.literal(index, i)));
        }
      }
      default -> throw new IllegalStateException("a guess has no reason");
    }
  }

  private void addFact(int candidate) {
    // What holds at level 0 holds for the rest of the search, so a clause need not name it.
    if (trail.levelOf(candidate) > 0 && mark(candidate)) {
      if (trail.levelOf(candidate) == trail.level()) {
        pending++;
      } else {
        earlier[earlierCount++] = candidate;
      }
    }
  }

  /** Returns whether the candidate is new to this analysis. */
  private boolean mark(int candidate) {
    if (candidateMarks[candidate] == round) {
      return false;
    }
    candidateMarks[candidate] = round;
    activities.raise(candidate);
    return true;
  }

  /** Where one placement made several of the strikes, the clause is shorter if it names that. */
  private void addEarlierToClause() {
    countStrikes(1);
    for (int i = 0; i < earlierCount; i++) {
      int placement = struckBy(earlier[i]);
      if (placement < 0 || strikesMade[placement] == 1) {
        addToClause(earlier[i]);
      } else if (mark(placement)) {
        addToClause(placement);
      }
    }
    countStrikes(-1);
  }

  private void countStrikes(int change) {
    for (int i = 0; i < earlierCount; i++) {
      int placement = struckBy(earlier[i]);
      if (placement >= 0) {
        strikesMade[placement] += change;
      }
    }
  }

  /** Returns the placed candidate that struck this one, or -1 if it has another reason. */
  private int struckBy(int candidate) {
    int reason = trail.reasonOf(candidate);
    return Reason.kind(reason) == Reason.PLACEMENT ? Reason.index(reason) : -1;
  }

  private void addToClause(int candidate) {
    int placed = Literal.placed(candidate);
    int literal = trail.isTrue(placed) ? Literal.not(placed) : placed;
    literals[length] = literal;
    if (length > 1 && levelAt(length) > levelAt(1)) {
      literals[length] = literals[1];
      literals[1] = literal;
    }
    length++;
  }

  private int levelAt(int index) {
    return trail.levelOf(Literal.candidate(literals[index]));
  }
}
