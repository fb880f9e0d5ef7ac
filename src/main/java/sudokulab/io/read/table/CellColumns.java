package sudokulab.io.read.table;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.Tokens;

/**
 * The columns of a table that gives every cell its own, as in {@code id,c1,...,c81,rating}. Only
 * the header tells an id from one cell too many.
 */
public record CellColumns(char delimiter, int columns, int from, int to) {
  /** Returns the run of numbered names in a header, or null if it fits no grid or pair of grids. */
  public static @Nullable CellColumns under(String header) {
    char delimiter = Tokens.delimiterOf(header);
    List<String> names = Tokens.sheetFields(header, delimiter);
    if (names.size() <= GridRow.WIDEST || names.stream().anyMatch(FieldNames::isConstraint)) {
      return null;
    }
    Predicate<String> numbered = name -> name.matches("[A-Za-z_ ]*\\d+([c_]\\d+)?");
    int from = (int) names.stream().takeWhile(numbered.negate()).count();
    int to = from + (int) names.stream().skip(from).takeWhile(numbered).count();
    boolean fits = Cells.sideOf(to - from) > 0 || Cells.isTwoGrids(to - from);
    return fits ? new CellColumns(delimiter, names.size(), from, to) : null;
  }

  /** Returns a row without its other columns, or null for any other line. */
  public @Nullable String cellsOf(String line) {
    List<String> fields = Tokens.splitPlainly(line, delimiter);
    return fields.size() == columns
        ? String.join(String.valueOf(delimiter), fields.subList(from, to))
        : null;
  }
}
