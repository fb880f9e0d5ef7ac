package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.scan.Found;
import sudokulab.io.read.scan.GridScanner;
import sudokulab.io.read.scan.LongWords;
import sudokulab.io.read.scan.Row;
import sudokulab.io.read.scan.Tokens;
import sudokulab.io.read.words.ReplyProse;

/** The ways that a field holds a grid: as a string, a flat list, a list of rows, or in prose. */
public final class GridValues {
  private GridValues() {}

  /** Returns the cells of a value that should be nothing but a grid, or throws a {@link Flaw}. */
  public static Cells cells(Value item) {
    String text = item.text();
    if (item.isScalar() || isFlat(item)) {
      Cells cells = Cells.on(item.line(), item.isScalar() ? Tokens.cellsOf(text) : texts(item));
      boolean prose = text.contains(" ") && ReplyProse.hasWords(text) && !cells.isGrid();
      return prose ? Cells.on(item.line(), List.of(text.strip())) : cells;
    }
    refuseOtherShapes(item);
    String problem = "expected a grid: a string, a list of cells, or up to 64 rows";
    Flaw flaw = rows(item).isEmpty() ? new Flaw(item.line(), problem) : Row.flaw(rows(item));
    if (flaw != null) {
      throw flaw;
    }
    return Row.join(rows(item));
  }

  /** Returns every grid in a value, whatever else it holds. */
  public static List<Cells> grids(Value item) {
    String text = item.text();
    boolean spaced = text.contains(" ") && Characters.count(text, Characters::isPlainCell) < 16;
    if (item.isScalar() && (text.length() < 16 || (spaced && !text.contains("|")))) {
      return List.of();
    }
    try {
      Cells bare = ReplyProse.hasWords(text) ? null : cells(item);
      if (bare != null && bare.side() >= Rules.MIN_SIZE) {
        return List.of(bare);
      }
    } catch (Flaw noGrid) {
      // Its parts may still be grids.
    }
    List<Cells> grids = new ArrayList<>();
    item.values().forEach(part -> grids.addAll(grids(part)));
    for (Found found : GridScanner.scan(text, 0)) {
      if (found.problem().isEmpty()) {
        found.grids().forEach(grid -> grids.add(Cells.on(item.line(), grid.texts())));
      }
    }
    grids.removeIf(grid -> grid.side() < Rules.MIN_SIZE);
    return grids;
  }

  /** Returns the puzzles that a value sets. One that it goes on to solve is an example. */
  public static List<Cells> puzzles(Value item) {
    List<Cells> all = grids(item);
    IntPredicate set = i -> i + 1 == all.size() || !all.get(i).isFilledInBy(all.get(i + 1));
    return IntStream.range(0, all.size())
        .filter(set)
        .mapToObj(all::get)
        .filter(Cells::isPuzzle)
        .toList();
  }

  /** Returns whether a value is meant as one grid, however damaged, and not as a list of them. */
  public static boolean isOne(Value item, int demandedSize) {
    List<Row> rows = rows(item);
    return item.isScalar()
        || isFlat(item)
        || !(rows.isEmpty() || Row.arePuzzles(rows, demandedSize));
  }

  /** Returns whether a value under a name that says nothing still looks like a grid. */
  public static boolean looksLikeOne(Value item) {
    String text = item.text();
    if (item.isScalar() || isFlat(item)) {
      boolean word = text.length() >= 36 && !text.contains(" ") && LongWords.isGridLike(text);
      return word || item.values().size() == 81;
    }
    List<Row> rows = rows(item);
    // A short list of strings, or one with letters, may as well be of years or tags.
    int letters = Characters.count(String.join("", item.texts()), c -> !Characters.isPlainCell(c));
    boolean lists = !item.isArrayOfScalars() || (rows.size() >= 8 && letters <= 1);
    return rows.size() >= 4 && Math.abs(Row.commonWidth(rows) - rows.size()) <= 1 && lists;
  }

  /** Throws a {@link Flaw} for an array that is a grid, but in a shape that cannot be read. */
  public static void refuseOtherShapes(Value item) {
    if (!item.isArray()) {
      return;
    }
    List<Value> cells = new ArrayList<>();
    item.values().forEach(row -> cells.addAll(row.isArray() ? row.values() : List.of(row)));
    boolean square = cells.size() == 81 || Cells.sideOf(cells.size()) == item.values().size();
    boolean brief = square && item.scalars().allMatch(text -> text.length() < 16);
    if (brief
        && cells.size() >= 16
        && cells.stream().allMatch(c -> c.isObject() && c.weight() < 32)) {
      throw new Flaw(item.line(), "each cell is an object; write each as its digit, or 0 if empty");
    }
    long bits =
        item.scalars().allMatch(t -> t.matches("0|1|true|false")) ? item.scalars().count() : 0;
    long size = (long) Math.cbrt((double) bits);
    boolean cube = size >= 4 && (bits == size * size * size || bits == size * size * (size + 1));
    if (cube && !looksLikeOne(item)) {
      throw new Flaw(item.line(), "found a one-hot array; save the digits, as from argmax");
    }
  }

  private static boolean isFlat(Value item) {
    return item.isArrayOfScalars() && texts(item).stream().allMatch(text -> text.length() <= 2);
  }

  private static List<String> texts(Value list) {
    UnaryOperator<String> bit =
        text -> text.equals("true") ? "1" : text.equals("false") ? "0" : text;
    return list.texts().stream().map(bit).toList();
  }

  /** Returns the rows, or none if an element cannot be one. */
  private static List<Row> rows(Value item) {
    List<Row> rows = new ArrayList<>();
    for (Value row : item.isArray() ? item.values() : List.<Value>of()) {
      List<String> cells = row.isScalar() ? cells(row).texts() : texts(row);
      // N strings of N cells are a grid, which a row of pencil marks hardly ever is.
      boolean grid = cells.stream().allMatch(text -> Math.abs(text.length() - cells.size()) <= 1);
      boolean list = cells.size() >= 4 && grid && Set.copyOf(cells).size() > 1;
      boolean texts =
          !row.isArrayOfScalars() || list || cells.stream().anyMatch(t -> t.length() > 15);
      if ((!row.isScalar() && texts) || cells.size() > Row.WIDEST) {
        return List.of();
      }
      rows.add(new Row(row.line(), cells, 1, Row.Doubt.NONE, 0));
    }
    return rows;
  }
}
