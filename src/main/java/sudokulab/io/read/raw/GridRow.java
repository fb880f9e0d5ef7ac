package sudokulab.io.read.raw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import sudokulab.grid.Rules;
import sudokulab.io.Figures;
import sudokulab.io.Symbols;

/**
 * A line that may be one row of a grid.
 *
 * @param boxes into how many parts vertical lines divide it
 * @param mayBeTitle whether it could as well be a number or a word that stands above a grid
 * @param gap what lies between it and the row before: {@link #BORDER}s and {@link #BLANK}s, added
 *     up
 */
public record GridRow(long line, List<String> cells, int boxes, boolean mayBeTitle, int gap) {
  /** Rows a little too wide for the largest grid are still rows, so that the message fits. */
  public static final int WIDEST = 72;

  public static final int BORDER = 1;
  public static final int BLANK = 16;

  public int width() {
    return cells.size();
  }

  public GridRow after(int newGap) {
    return new GridRow(line, cells, boxes, mayBeTitle, newGap);
  }

  public GridRow with(List<String> newCells) {
    return new GridRow(line, newCells, boxes, mayBeTitle, gap);
  }

  public boolean isOnly(String cell) {
    return Collections.frequency(cells, cell) == width();
  }

  /** Returns whether a symbol is too large for this row to be a whole puzzle of that size. */
  public boolean exceeds(int size) {
    boolean digits = cells.stream().anyMatch(cell -> Symbols.NUMBERS.digit(cell) > 0);
    Symbols letters = digits ? Symbols.DIGITS : Symbols.LETTERS;
    return cells.stream()
        .filter(cell -> !Tokens.isEmptyCell(cell))
        .anyMatch(cell -> Math.max(Symbols.NUMBERS.digit(cell), letters.digit(cell)) > size);
  }

  /** Returns the width that most of the rows have; of several, the first to get there. */
  public static int commonWidth(List<GridRow> rows) {
    int[] counts = new int[WIDEST + 1];
    int common = 0;
    for (GridRow row : rows) {
      common = ++counts[row.width()] > counts[common] ? row.width() : common;
    }
    return common;
  }

  /** Returns the rows without those picked by index, each of which widens the gap in its place. */
  public static List<GridRow> without(List<GridRow> rows, IntPredicate dropped, int gapEach) {
    List<GridRow> kept = new ArrayList<>();
    int gap = 0;
    for (int i = 0; i < rows.size(); i++) {
      gap += rows.get(i).gap();
      if (dropped.test(i)) {
        gap += gapEach;
      } else {
        kept.add(rows.get(i).after(gap));
        gap = 0;
      }
    }
    return kept;
  }

  /** Returns whether rows of 16, 36 or 64 cells are each a puzzle, rather than parts of one. */
  public static boolean arePuzzles(List<GridRow> rows, int width, int demandedSize) {
    int side = Cells.sideOf(width);
    if (side < Rules.MIN_SIZE || demandedSize == width || demandedSize == side) {
      return side >= Rules.MIN_SIZE && demandedSize == side;
    }
    long large = rows.stream().filter(row -> row.exceeds(side)).count();
    if (rows.size() != width) {
      return large * 2 <= rows.size();
    }
    boolean drawn = rows.get(0).boxes() > 1 && rows.get(side).gap() == BORDER;
    return large == 0 && side % 2 == 0 && !drawn;
  }

  /** Joins the rows of one grid, or throws a {@link Flaw} that names the first of a wrong width. */
  public static Cells cellsOf(List<GridRow> rows) {
    int size = commonWidth(rows);
    if (rows.size() != size) {
      throw new Flaw(rows.get(0).line(), wrongHeight(rows.size(), size));
    }
    List<String> cells = new ArrayList<>(size * size);
    for (GridRow row : rows) {
      if (row.width() != size) {
        String problem = "found %s cells in row %s of the grid, expected %s";
        throw new Flaw(row.line(), problem, row.width(), cells.size() / size + 1, size);
      }
      cells.addAll(row.cells());
    }
    return new Cells(cells, rows.stream().map(GridRow::line).toList());
  }

  public static String wrongHeight(int rows, int width) {
    String found = "found " + Figures.plural(rows, "row") + " of " + width + " cells, expected ";
    return found + (width < Rules.MIN_SIZE ? "at least 4 rows of 4" : width + " rows");
  }
}
