package sudokulab.backend.cdcl;

/**
 * Why a literal is true, or why there is a conflict. A reason is a plain int: a kind in the low two
 * bits, and an index above them. Only {@link Analysis} looks up the literals behind it, so the many
 * deductions that lead to no conflict cost no more than this number.
 */
final class Reason {
  /** The index is a placed candidate, which struck the others in its groups. */
  static final int PLACEMENT = 0;

  /** The index is a group, whose other members are all struck. */
  static final int GROUP = 1;

  /** The index is a learned clause, whose other literals are all false. */
  static final int CLAUSE = 2;

  /**
   * A whole reason. It means "there is no conflict", or it belongs to a literal that no analysis
   * has to explain: a guess, or a literal that {@link Search} sets at its floor.
   */
  static final int NONE = -1;

  private Reason() {}

  static int of(int kind, int index) {
    return index << 2 | kind;
  }

  static int kind(int reason) {
    return reason & 3;
  }

  static int index(int reason) {
    return reason >> 2;
  }
}
