package sudokulab.io.read.words;

import java.util.stream.Stream;

/**
 * What a field is for. From {@link #REFERENCE} on, the roles stand in order: the later the role,
 * the likelier it is the answer to mark.
 */
public enum Role {
  RULE,
  /** A turn of a chat that is neither the puzzle nor its answer. */
  CONTEXT,
  /** Work on the way to an answer, or a grader's remarks on it. */
  DRAFT,
  PUZZLE,
  REFERENCE,
  SOLUTION,
  /** A data set's reference as often as somebody's attempt. */
  ANSWER,
  UNKNOWN,
  OUTPUT,
  PREDICTION;

  static Role ofWord(String word) {
    return Stream.of(DRAFT, PUZZLE, REFERENCE, SOLUTION, ANSWER, OUTPUT, PREDICTION)
        .filter(role -> Words.valueOf(role.name()).has(word))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns whether this is an answer of some kind, or a reference. */
  public boolean isAnswer() {
    return isAtLeast(REFERENCE) && this != UNKNOWN;
  }

  /** Returns whether this may be a data set's own solution, and not somebody's attempt. */
  public boolean isSolution() {
    return isAtLeast(REFERENCE) && !isAtLeast(UNKNOWN);
  }

  public boolean isAtLeast(Role other) {
    return compareTo(other) >= 0;
  }
}
