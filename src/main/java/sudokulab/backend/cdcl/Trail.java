package sudokulab.backend.cdcl;

/**
 * The literals that are true, in the order in which they became true. Each guess opens a new
 * <em>level</em>, which holds the guess and all that follows from it. Level 0 needs no guess.
 */
final class Trail {
  private static final byte OPEN = 0;
  private static final byte TRUE = 1;
  private static final byte FALSE = -1;

  private final int[] literals;
  private int size;

  /** By literal. */
  private final byte[] values;

  // By candidate. They are valid only while the candidate is placed or struck.
  private final int[] levels;
  private final int[] reasons;

  /** By level, where it begins in {@link #literals}. */
  private final int[] starts;

  private int level;

  Trail(int candidateCount) {
    literals = new int[candidateCount];
    values = new byte[2 * candidateCount];
    levels = new int[candidateCount];
    reasons = new int[candidateCount];
    starts = new int[candidateCount + 1];
  }

  /** Makes an open literal true. */
  void push(int literal, int reason) {
    values[literal] = TRUE;
    values[Literal.not(literal)] = FALSE;
    levels[Literal.candidate(literal)] = level;
    reasons[Literal.candidate(literal)] = reason;
    literals[size++] = literal;
  }

  /** Makes the last literal open again, and returns it. */
  int pop() {
    int literal = literals[--size];
    values[literal] = OPEN;
    values[Literal.not(literal)] = OPEN;
    return literal;
  }

  void openLevel() {
    starts[++level] = size;
  }

  /** Leaves the last level. Returns where it began: the caller must pop down to there. */
  int closeLevel() {
    return starts[level--];
  }

  /** Returns the index of the guess that opened the last level. */
  int lastLevelStart() {
    return starts[level];
  }

  int size() {
    return size;
  }

  int literalAt(int index) {
    return literals[index];
  }

  int level() {
    return level;
  }

  int levelOf(int candidate) {
    return levels[candidate];
  }

  int reasonOf(int candidate) {
    return reasons[candidate];
  }

  boolean isTrue(int literal) {
    return values[literal] == TRUE;
  }

  boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  boolean isOpen(int literal) {
    return values[literal] == OPEN;
  }
}
