package sudokulab.io.read.raw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;

/** The ways that JSON writes one grid: a string, a flat list, or a list of rows. */
public final class GridValues {
  private GridValues() {}

  /** Returns the cells of a value that should be a grid, or throws a {@link Flaw}. */
  public static Cells cells(Value item) {
    if (item.isScalar()) {
      return Cells.ofField(item.line(), item.text());
    }
    if (isFlat(item)) {
      return Cells.on(item.line(), item.texts());
    }
    List<GridRow> rows = rows(item);
    if (rows.isEmpty()) {
      throw new Flaw(
          item.line(), "expected a grid as a string, a list of cells or a list of at most 64 rows");
    }
    return GridRow.cellsOf(rows);
  }

  /** Returns whether a value is meant as one grid, however damaged, and not as a list of them. */
  public static boolean isOne(Value item, int demandedSize) {
    if (item.isScalar() || isFlat(item)) {
      return !item.isObject();
    }
    List<GridRow> rows = rows(item);
    int width = GridRow.commonWidth(rows);
    return !rows.isEmpty() && !GridRow.arePuzzles(rows, width, demandedSize);
  }

  /** Returns whether a value under a name that says nothing still looks like a grid. */
  public static boolean looksLikeOne(Value item) {
    if (item.isScalar()) {
      return item.text().length() >= 36
          && item.text().indexOf(' ') < 0
          && GridFields.isGridLike(item.text());
    }
    List<GridRow> rows = rows(item);
    return isFlat(item)
        ? item.values().size() == 81
        : rows.size() >= Rules.MIN_SIZE
            && Math.abs(GridRow.commonWidth(rows) - rows.size()) <= 1
            && (!item.values().get(0).isScalar() || isListOfDigitRows(item));
  }

  /** Returns whether these are N strings of N cells, which a row of pencil marks hardly ever is. */
  private static boolean isListOfRows(Value item) {
    List<String> texts = item.texts();
    return texts.size() >= Rules.MIN_SIZE
        && texts.stream().distinct().count() > 1
        && texts.stream().allMatch(text -> Math.abs(text.length() - texts.size()) <= 1);
  }

  /** A shorter list, or one with letters, may as well be of years or tags. */
  private static boolean isListOfDigitRows(Value item) {
    return item.values().size() >= 8
        && isListOfRows(item)
        && Characters.count(String.join("", item.texts()), c -> !Characters.isPlainCell(c)) <= 1;
  }

  private static boolean isFlat(Value item) {
    return item.isArrayOfScalars() && item.texts().stream().allMatch(text -> text.length() <= 2);
  }

  /** Returns the rows, or none if an element cannot be one. */
  private static List<GridRow> rows(Value item) {
    List<GridRow> rows = new ArrayList<>();
    for (Value row : item.isArray() ? item.values() : List.<Value>of()) {
      if (!row.isScalar()
          && (!row.isArrayOfScalars()
              || isListOfRows(row)
              || row.texts().stream().anyMatch(text -> text.length() >= 16))) {
        return List.of();
      }
      List<String> cells =
          row.isScalar() ? Cells.ofField(row.line(), row.text()).texts() : row.texts();
      if (cells.size() > GridRow.WIDEST) {
        return List.of();
      }
      rows.add(new GridRow(row.line(), cells, 1, false, 0));
    }
    return rows;
  }

  /** Returns the field named as a puzzle, or else the only one that looks like it. */
  public static @Nullable Value own(Value object, int demandedSize) {
    Value named = null;
    for (String name : FieldNames.PUZZLE) {
      Value value = object.field(name);
      if (value != null && isOne(value, demandedSize) && !(value.isArray() && value.isEmpty())) {
        // A short value may be the puzzle's number or title, with the grid under a later name.
        if (!value.isScalar() || value.text().length() >= 16) {
          return value;
        }
        named = named == null ? value : named;
      }
    }
    List<Value> likely = unnamed(object).stream().filter(GridValues::looksLikeOne).toList();
    return likely.size() == 1 ? likely.get(0) : named;
  }

  /** Returns the values of the fields that are neither solutions nor rules. */
  public static List<Value> unnamed(Value object) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < object.values().size(); i++) {
      String key = object.keys().get(i);
      if (!FieldNames.isAboutSolutions(key) && !FieldNames.isConstraint(key)) {
        values.add(object.values().get(i));
      }
    }
    return values;
  }
}
