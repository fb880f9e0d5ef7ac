package sudokulab.backend.cdcl;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Stores the learned clauses, and forgets the less useful ones. A clause is a list of literals, of
 * which at least one is true in every solution that the search has yet to find.
 *
 * <p>All clauses lie in one array, and a clause is named by its index there:
 *
 * <pre>
 * | length | levels | last use | literal 0 | literal 1 | ... | length | levels | ...
 * </pre>
 *
 * <p>"Levels" counts the levels that its literals had when it was learned. A clause of few levels
 * ties few guesses together, and so is likely to be useful again.
 */
final class LearnedClauses {
  private static final int LEVELS = 1;
  private static final int LAST_USE = 2;
  private static final int HEADER = 3;

  /** One more level is as bad as lying unused while so many clauses are learned. */
  private static final int AGE_PER_LEVEL = 3000;

  private static final int FIRST_MOST_CLAUSES = 8000;
  private static final int GROWTH = 40;
  private static final int SOLUTIONS_PER_FORGETTING = 2000;

  /** Clauses are forgotten once they fill more than this, however long the search runs. */
  static final int MOST_INTS = 1 << 22;

  private int[] data = new int[1 << 12];
  private int end;
  private int count;

  /** The number of clauses learned so far. It is the clock for "last use". */
  private long learned;

  /** The solutions found since clauses were last forgotten. */
  private long solutions;

  /** Stores a clause, and returns its name. */
  int add(int[] literals, int levels) {
    int length = literals.length;
    int clause = end;
    end += HEADER + length;
    if (end > data.length) {
      data = Arrays.copyOf(data, 2 * end);
    }
    data[clause] = length;
    data[clause + LEVELS] = levels;
    System.arraycopy(literals, 0, data, clause + HEADER, length);
    count++;
    learned++;
    noteUse(clause);
    return clause;
  }

  int length(int clause) {
    return data[clause];
  }

  int literal(int clause, int index) {
    return data[clause + HEADER + index];
  }

  void setLiteral(int clause, int index, int literal) {
    data[clause + HEADER + index] = literal;
  }

  /** Notes that a clause helped to explain a conflict. */
  void noteUse(int clause) {
    data[clause + LAST_USE] = (int) learned;
  }

  void noteSolution() {
    solutions++;
  }

  /**
   * A longer search may hold more clauses. But where solutions are far more common than conflicts,
   * the clauses only slow the count down.
   */
  boolean hasTooMany() {
    return end > MOST_INTS
        || count > FIRST_MOST_CLAUSES + GROWTH * Math.sqrt((double) learned)
        || (count > 0 && solutions > SOLUTIONS_PER_FORGETTING);
  }

  /** Forgets the worse half. The clauses that stay get new names, which go to the listener. */
  void forgetHalf(IntConsumer kept) {
    long[] costs = new long[count];
    for (int i = 0, clause = 0; clause < end; clause += HEADER + length(clause)) {
      costs[i++] = cost(clause);
    }
    Arrays.sort(costs);
    long median = costs[count / 2];
    int oldEnd = end;
    solutions = 0;
    end = 0;
    count = 0;
    for (int clause = 0, ints; clause < oldEnd; clause += ints) {
      ints = HEADER + length(clause);
      if (cost(clause) < median) {
        System.arraycopy(data, clause, data, end, ints);
        kept.accept(end);
        end += ints;
        count++;
      }
    }
  }

  private long cost(int clause) {
    int age = (int) learned - data[clause + LAST_USE];
    return (long) AGE_PER_LEVEL * data[clause + LEVELS] + Integer.toUnsignedLong(age);
  }
}
