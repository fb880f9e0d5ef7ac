package sudokulab.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;

/**
 * The case against one backend.
 *
 * @param backend its position in the list of results that was judged
 * @param reason what it did, as words that follow its name
 * @param evidence the grid that shows it, if a grid can
 * @param cells the offending cells of that grid
 */
public record Fault(
    int backend, Kind kind, String reason, @Nullable Grid evidence, List<Integer> cells) {
  /** The ways to be wrong. */
  public enum Kind {
    /** It gave a grid that breaks a rule or changes a given. */
    BAD_SOLUTION,
    /** It gave the same solution twice. */
    REPEATED_SOLUTION,
    /** It claimed an exhausted search, but lacks a verified solution. */
    MISSED_SOLUTION,
    /** It called givens clashing that do not clash. */
    FALSE_CLASH,
    /** Its count and another's cannot both be right, and no kept solution tells which is. */
    CONFLICTING_COUNT
  }

  /** Returns whether the evidence shows that this backend, rather than another, is wrong. */
  public boolean proven() {
    return kind != Kind.CONFLICTING_COUNT;
  }
}
