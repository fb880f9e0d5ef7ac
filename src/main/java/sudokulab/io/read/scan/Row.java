package sudokulab.io.read.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Figures;
import sudokulab.io.Symbols;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;

/**
 * A line that may be one row of a grid.
 *
 * @param boxes into how many parts vertical lines divide it
 * @param gap what lies between it and the row before: borders, blank lines and titles, added up
 */
public record Row(long line, List<String> cells, int boxes, Doubt doubt, int gap) {
  /** Rows a little too wide for the largest grid are still rows, so that the message fits. */
  public static final int WIDEST = 72;

  static final int BORDER = 1;
  static final int BLANK = 16;
  static final int TITLE = 4 * BLANK;

  /** Why the line may be no row after all. Its neighbours settle that. */
  public enum Doubt {
    NONE,
    /** It may be a number or a word that stands above a grid. */
    SHORT,
    /** The cells stand before words, or after them, and may be part of a sentence. */
    BEFORE_WORDS,
    AFTER_WORDS
  }

  int width() {
    return cells.size();
  }

  /** Returns a cell, or an empty field past either end. */
  String cell(int column) {
    return column >= 0 && column < width() ? cells.get(column) : "";
  }

  boolean isAmongWords() {
    return doubt.compareTo(Doubt.SHORT) > 0;
  }

  Row after(int newGap) {
    return new Row(line, cells, boxes, doubt, newGap);
  }

  Row with(List<String> newCells) {
    return new Row(line, newCells, boxes, doubt, gap);
  }

  Row part(int from, int to) {
    return with(IntStream.range(from, to).mapToObj(this::cell).toList());
  }

  boolean isOnly(String cell) {
    return cell.equals(cell(0)) && Collections.frequency(cells, cell) == width();
  }

  /** Returns whether a symbol is too large for a grid of that size. */
  boolean exceeds(int size) {
    boolean digits = cells.stream().anyMatch(cell -> Symbols.NUMBERS.digit(cell) > 0);
    Symbols letters = digits ? Symbols.DIGITS : Symbols.LETTERS;
    return cells.stream()
        .filter(cell -> !Cells.isMark(cell))
        .anyMatch(cell -> Math.max(Symbols.NUMBERS.digit(cell), letters.digit(cell)) > size);
  }

  /** Returns the width that most of the rows have; of several, the first to get there. */
  public static int commonWidth(List<Row> rows) {
    int[] counts = new int[WIDEST + 1];
    int common = 0;
    for (Row row : rows) {
      common = ++counts[row.width()] > counts[common] ? row.width() : common;
    }
    return common;
  }

  static boolean haveWidth(List<Row> rows, int width) {
    return rows.stream().allMatch(row -> row.width() == width);
  }

  /** Returns the rows without those picked by index, each of which widens the gap in its place. */
  static List<Row> without(List<Row> rows, IntPredicate dropped, int gapEach) {
    List<Row> kept = new ArrayList<>();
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

  /** Returns the rows without the empty ones of a sheet. */
  static List<Row> used(List<Row> rows) {
    return without(rows, i -> rows.get(i).isOnly(""), BLANK);
  }

  /** Returns whether rows of 16, 36 or 64 cells are each a puzzle, rather than parts of one. */
  public static boolean arePuzzles(List<Row> rows, int demandedSize) {
    int width = commonWidth(rows);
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

  public static Cells join(List<Row> rows) {
    return new Cells(
        rows.stream().flatMap(row -> row.cells().stream()).toList(),
        rows.stream().map(Row::line).toList());
  }

  /** Returns why some rows are no square, or null if they are one. */
  public static @Nullable Flaw flaw(List<Row> rows) {
    int size = commonWidth(rows);
    if (rows.size() != size) {
      String expected = size < Rules.MIN_SIZE ? "at least 4 rows of 4" : size + " rows";
      String found = Figures.plural(rows.size(), "row") + " of " + size + " cells";
      return new Flaw(rows.get(0).line(), "found " + found + ", expected " + expected);
    }
    Row odd = rows.stream().filter(row -> row.width() != size).findFirst().orElse(null);
    String problem = "found %s cells in row %s of the grid, expected %s";
    return odd == null
        ? null
        : new Flaw(odd.line, problem, odd.width(), rows.indexOf(odd) + 1, size);
  }
}
