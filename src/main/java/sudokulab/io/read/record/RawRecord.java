package sudokulab.io.read.record;

import java.util.List;
import java.util.stream.Stream;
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
   * @param grids those with no name: a puzzle, and perhaps its answer
   * @param fields a table's row, a JSON object, or the labelled grids that follow a puzzle
   * @param remarks the lines of text around it; in its own line, a line break stands for each grid
   * @param stated the rules that its layout shows, or the text around it
   * @param note what the user should know about how it was read, or ""
   */
  record Written(
      Origin origin,
      List<Cells> grids,
      Value fields,
      List<Value> remarks,
      StatedRules stated,
      String note)
      implements RawRecord {
    public Written(Origin origin, List<Cells> grids, StatedRules stated) {
      this(origin, grids, Value.NO_FIELDS, List.of(), stated, "");
    }

    public Written with(List<Cells> newGrids, Value newFields, StatedRules newRules) {
      return new Written(origin, newGrids, newFields, remarks, newRules, note);
    }

    Written and(List<Value> more) {
      List<Value> all = Stream.concat(remarks.stream(), more.stream()).toList();
      return new Written(origin, grids, fields, all, stated, note);
    }
  }

  /** The commonest record, a 9x9 on a line, whose cells are digits already. */
  record Digits(Origin origin, Grid givens, @Nullable Grid answer, StatedRules stated)
      implements RawRecord {
    Written written() {
      Stream<Grid> grids = Stream.concat(Stream.of(givens), Stream.ofNullable(answer));
      return new Written(origin, grids.map(grid -> Cells.of(origin.line(), grid)).toList(), stated);
    }
  }

  /** A place where a record should be. */
  record Damaged(Origin origin, String problem) implements RawRecord {}
}
