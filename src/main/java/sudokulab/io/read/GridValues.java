package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;

/** The ways that JSON writes one grid: a string, a flat list, or a list of rows. */
final class GridValues {
  private GridValues() {}

  /** Returns the cells of a value that should be a grid, or throws a {@link Flaw}. */
  static Cells cells(Value node) {
    if (node.isScalar()) {
      return Cells.ofField(node.line(), node.text());
    }
    if (isFlat(node)) {
      return Cells.on(node.line(), node.texts());
    }
    List<GridRow> rows = rows(node);
    if (rows.isEmpty()) {
      throw new Flaw(
          node.line(), "expected a grid as a string, a list of cells or a list of at most 64 rows");
    }
    return GridDivider.cellsOf(rows);
  }

  /** Returns whether a value is meant as one grid, however damaged, and not as a list of them. */
  static boolean isOne(Value node, int demandedSize) {
    if (node.isScalar() || isFlat(node)) {
      return !node.isObject();
    }
    List<GridRow> rows = rows(node);
    int width = GridRow.commonWidth(rows);
    return !rows.isEmpty() && !GridDivider.arePuzzles(rows, width, demandedSize);
  }

  /** Returns whether a value under a name that says nothing still looks like a grid. */
  static boolean looksLikeOne(Value node) {
    if (node.isScalar()) {
      return node.text().length() >= 36
          && node.text().indexOf(' ') < 0
          && GridFields.isGridLike(node.text());
    }
    List<GridRow> rows = rows(node);
    return isFlat(node)
        ? node.values().size() == 81
        : rows.size() >= Rules.MIN_SIZE
            && Math.abs(GridRow.commonWidth(rows) - rows.size()) <= 1
            && (!node.values().get(0).isScalar() || isListOfDigitRows(node));
  }

  /** Returns whether these are N strings of N cells, which a row of pencil marks hardly ever is. */
  private static boolean isListOfRows(Value node) {
    List<String> texts = node.texts();
    return texts.size() >= Rules.MIN_SIZE
        && texts.stream().distinct().count() > 1
        && texts.stream().allMatch(text -> Math.abs(text.length() - texts.size()) <= 1);
  }

  /** A shorter list, or one with letters, may as well be of years or tags. */
  private static boolean isListOfDigitRows(Value node) {
    return node.values().size() >= 8
        && isListOfRows(node)
        && Characters.count(String.join("", node.texts()), c -> !Characters.isPlainCell(c)) <= 1;
  }

  private static boolean isFlat(Value node) {
    return node.isArrayOfScalars() && node.texts().stream().allMatch(text -> text.length() <= 2);
  }

  /** Returns the rows, or none if an element cannot be one. */
  private static List<GridRow> rows(Value node) {
    List<GridRow> rows = new ArrayList<>();
    for (Value row : node.isArray() ? node.values() : List.<Value>of()) {
      if (!row.isScalar()
          && (!row.isArrayOfScalars()
              || isListOfRows(row)
              || row.texts().stream().anyMatch(text -> text.length() >= 16))) {
        return List.of();
      }
      List<String> cells =
          row.isScalar() ? Cells.ofField(row.line(), row.text()).texts() : row.texts();
      if (cells.size() > LineScanner.WIDEST_ROW) {
        return List.of();
      }
      rows.add(new GridRow(row.line(), cells, 1, false, 0));
    }
    return rows;
  }
}
