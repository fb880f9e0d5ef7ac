package sudokulab.io.read.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Symbols;

/**
 * The cells of one grid as they are written, in reading order. Nothing has checked them yet.
 *
 * @param rowLines the line that each row stands on, or just the line of them all
 */
public record Cells(List<String> texts, List<Long> rowLines) {
  public static Cells on(long line, List<String> texts) {
    return new Cells(texts, List.of(line));
  }

  public static Cells of(long line, Grid grid) {
    return of(line, grid, Symbols.standard(grid.size()));
  }

  public static Cells of(long line, Grid grid, Symbols symbols) {
    return on(line, IntStream.of(grid.digits()).mapToObj(symbols::symbol).toList());
  }

  /** Returns whether a cell is empty in any symbols that lack an x. A zero may be a digit. */
  public static boolean isMark(String cell) {
    return cell.length() == 1
        ? Characters.isPlainCell(cell.charAt(0)) && !Characters.isDigit(cell.charAt(0))
        : cell.isEmpty() || List.of("-1", "..", "--", "__").contains(cell);
  }

  public static boolean isBlank(String cell) {
    return cell.length() == 1
        ? cell.charAt(0) == '0' || isMark(cell)
        : isMark(cell) || cell.equals("00");
  }

  public static int sideOf(int count) {
    int side = (int) Math.sqrt(count);
    return side * side == count ? side : 0;
  }

  public static boolean isTwoGrids(int count) {
    return count % 2 == 0 && sideOf(count / 2) > 0;
  }

  /** Returns the number of rows, or 0 if the cells make no square. */
  public int side() {
    return sideOf(texts.size());
  }

  public long line() {
    return rowLines.get(0);
  }

  public long lineOf(int cell) {
    return rowLines.get(Math.min(rowLines.size() - 1, cell / side()));
  }

  public String joined() {
    return String.join("", texts);
  }

  public boolean isFilled(int cell) {
    return !isBlank(texts.get(cell));
  }

  public int filled() {
    return (int) texts.stream().filter(cell -> !isBlank(cell)).count();
  }

  public boolean isFull() {
    return texts.stream().noneMatch(Cells::isBlank);
  }

  /** Returns whether this is a square, and no symbol is too large for it. */
  public boolean isGrid() {
    int side = side();
    return side >= Rules.MIN_SIZE && texts.stream().allMatch(cell -> fits(cell, side));
  }

  public static boolean fits(String cell, int size) {
    int digit = Math.max(Symbols.NUMBERS.digit(cell), size > 9 ? Symbols.LETTERS.digit(cell) : 0);
    return isBlank(cell) || (digit >= 1 && digit <= size);
  }

  /** Returns whether this is a grid with both givens and empty cells, and no mask. */
  public boolean isPuzzle() {
    return !isFull() && filled() > 0 && isGrid() && !isMask();
  }

  /** Returns whether this has only 0 and 1, with more ones than any puzzle could have. */
  public boolean isMask() {
    return texts.stream().allMatch(cell -> cell.equals("0") || cell.equals("1"))
        && side() >= Rules.MIN_SIZE
        && filled() >= side();
  }

  /**
   * Returns only those digits of a saved game that a mask marks as givens, by its ones or by its
   * zeros, or null if it is no such mask. On a full board, nothing tells which of the two it is.
   */
  public @Nullable Cells givensBy(Cells mask) {
    List<Cells> readings = new ArrayList<>();
    for (String given :
        mask.side() == side() && mask.isMask() ? List.of("1", "0") : List.<String>of()) {
      IntFunction<String> marked =
          cell -> mask.texts.get(cell).equals(given) ? texts.get(cell) : ".";
      Cells kept = new Cells(IntStream.range(0, texts.size()).mapToObj(marked).toList(), rowLines);
      if (kept.filled() > 0 && kept.filled() == Collections.frequency(mask.texts, given)) {
        readings.add(kept);
      }
    }
    return readings.size() == 1 ? readings.get(0) : null;
  }

  /** Returns whether a mask marks just the filled cells, or just the empty ones. */
  public boolean isMaskedBy(Cells mask) {
    Cells givens = givensBy(mask);
    return givens != null && isSameAs(givens);
  }

  /** Returns how many givens another grid of the same size changes or leaves out. */
  public int changedBy(Cells other) {
    int changed = 0;
    for (int cell = 0; cell < texts.size(); cell++) {
      boolean kept =
          other.side() == side() && texts.get(cell).equalsIgnoreCase(other.texts.get(cell));
      changed += isFilled(cell) && !kept ? 1 : 0;
    }
    return changed;
  }

  /** An answer that changes a few givens is still an answer, which check must get to see. */
  public boolean isKeptBy(Cells later) {
    return texts.size() == later.texts.size() && 4 * changedBy(later) <= filled();
  }

  /** Returns whether a grid adds to this puzzle, and keeps most of its givens. */
  public boolean isFilledInBy(Cells later) {
    return later.filled() > filled() && isKeptBy(later);
  }

  /** Returns whether two grids differ only in how they write an empty cell. */
  public boolean isSameAs(Cells other) {
    return side() == other.side() && filled() == other.filled() && changedBy(other) == 0;
  }

  /** Returns the rules of a jigsaw if the cells are labels that draw its regions, or null. */
  public @Nullable Rules regions() {
    int size = side();
    boolean drawn =
        size >= Rules.MIN_SIZE
            && size <= Rules.MAX_SIZE
            && (texts.get(0).equals(texts.get(1)) || texts.get(0).equals(texts.get(size)))
            && Collections.frequency(texts, texts.get(0)) == size
            // Stripes are a wrong answer, which check must get to see.
            && Math.min(alike(1), alike(size)) > 0
            && (alike(1) + alike(size)) * 3 >= texts.size() * 2L
            && texts.stream().allMatch(label -> Collections.frequency(texts, label) == size);
    return drawn ? Rules.jigsaw(texts) : null;
  }

  /** A map of cages has more labels than a grid has digits, and neighbours often share one. */
  public boolean isCageMap() {
    List<String> labels = texts.stream().filter(cell -> !isBlank(cell)).toList();
    return labels.size() >= 12
        && Set.copyOf(labels).size() > Math.sqrt(texts.size()) + 1
        && on(0, labels).alike(1) * 5 >= labels.size()
        && labels.stream().allMatch(label -> label.matches("\\p{L}|\\d\\d?"));
  }

  public void refuseCageMap() {
    Flaw.when(isCageMap(), line(), "these cells draw a map of cages; use the JSON form");
  }

  /** Counts the cells that equal the one a number of places before them. */
  private long alike(int step) {
    return IntStream.range(step, texts.size())
        .filter(cell -> step > 1 || side() == 0 || cell % side() > 0)
        .filter(cell -> texts.get(cell).equals(texts.get(cell - step)))
        .count();
  }
}
