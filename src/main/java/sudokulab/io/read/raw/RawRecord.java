package sudokulab.io.read.raw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.io.Origin;

/** What a reader found at one place, before anything is known about what it is for. */
public sealed interface RawRecord {
  /** Returns where the record starts. */
  Origin origin();

  /**
   * A record as it is written.
   *
   * @param fields a table's row or a JSON object, with every named value as it stands
   * @param grids those with no name: a puzzle, and perhaps its answer
   * @param stated the rules that its layout shows, or the text around it
   * @param note what the user should know about how it was read, or ""
   */
  record Written(Origin origin, Value fields, List<Cells> grids, StatedRules stated, String note)
      implements RawRecord {}

  /** The commonest record, a 9x9 on a line, whose cells are digits already. */
  record Digits(Origin origin, Grid givens, @Nullable Grid answer, StatedRules stated)
      implements RawRecord {}

  /** A place where a record should be. */
  record Damaged(Origin origin, String problem) implements RawRecord {}
}
