package sudokulab.io.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.raw.VerdictWords;

/** Tells which of a record's fields is the puzzle and which the answer. */
final class Roles {
  private Roles() {}

  /** Returns the puzzle's cells, or throws a {@link Flaw}. */
  static Cells puzzle(RawRecord.Written record, int size) {
    if (!record.grids().isEmpty()) {
      return record.grids().get(0);
    }
    Value fields = record.fields();
    Value puzzle = fields.isRow() ? puzzleColumn(fields) : GridValues.own(fields, size);
    if (puzzle == null) {
      throw new Flaw(
          fields.line(),
          "no puzzle in this JSON value; expected a grid, or an object with a \"puzzle\" field");
    }
    return GridValues.cells(puzzle);
  }

  /** The puzzle column may hold just its number, with the grid under another such name. */
  private static Value puzzleColumn(Value row) {
    int column = FieldNames.puzzleColumn(row.keys());
    Value puzzle = row.values().get(column);
    if (puzzle.isEmpty()) {
      String name = Printable.quoted(row.keys().get(column));
      throw new Flaw(row.line(), "the column " + name + " is empty, expected a puzzle");
    }
    boolean numbered = puzzle.text().length() <= 9 && Characters.isNumber(puzzle.text());
    for (String name : numbered ? FieldNames.PUZZLE : List.<String>of()) {
      Value other = row.field(name);
      if (other != null && GridFields.isGridLike(other.text())) {
        return other;
      }
    }
    return puzzle;
  }

  /** Returns the answer's cells or the verdict in their place, or null if the record has none. */
  static @Nullable Cells answer(RawRecord.Written record, int size) {
    if (!record.grids().isEmpty()) {
      return record.grids().size() > 1 ? record.grids().get(1) : null;
    }
    Value fields = record.fields();
    Value solution = solution(fields, size);

    if (solution != null && !solution.isEmpty()) {
      boolean flag = List.of("true", "false").contains(solution.text());
      return flag && !fields.isRow() ? null : GridValues.cells(solution);
    }
    Value verdict = fields.field("verdict");
    String word = verdict == null ? "" : VerdictWords.in(verdict.text());
    boolean none = solution == null && (word.isEmpty() || fields.isRow());
    return none ? null : Cells.on(fields.line(), List.of(word));
  }

  /** A name such as my_solution or solution_count tells too little, so it takes a grid under it. */
  private static @Nullable Value solution(Value fields, int size) {
    List<String> names = fields.keys();
    int named = FieldNames.findColumn(names, FieldNames.SOLUTION);
    for (int i = 0; named < 0 && i < names.size(); i++) {
      Value value = fields.values().get(i);
      if (FieldNames.isAboutSolutions(names.get(i))
          && (fields.isRow()
              ? GridFields.isGridLike(value.text())
              : GridValues.looksLikeOne(value))) {
        return value;
      }
    }
    Value solution = named < 0 ? null : fields.values().get(named);
    if (solution == null || GridValues.isOne(solution, size)) {
      return solution;
    }
    return fields.field(FieldNames.PUZZLE) != null && solution.isArray()
        ? solution.values().get(0)
        : null;
  }
}
