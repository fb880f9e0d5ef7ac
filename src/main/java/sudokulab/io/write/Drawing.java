package sudokulab.io.write;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.Symbols;

/**
 * Draws a grid for a terminal, in ASCII. Marked cells stand in square brackets, windows in round
 * ones, and diagonals between slashes. A variant has a caption, so that it is never read back as
 * classic, and its constraints are listed below it.
 */
public final class Drawing {
  public static final String CAPTION = "rules: ";

  private static final String BOLD = "\033[1m";
  private static final String BOLD_RED = "\033[1;31m";
  private static final String PLAIN = "\033[0m";

  private final Puzzle puzzle;
  private final Rules rules;
  private final Grid grid;
  private final Symbols symbols;
  private final Set<Integer> marked;
  private final boolean colour;
  private final int size;
  private final int width;
  private final BitSet windows = new BitSet();

  private Drawing(
      Puzzle puzzle, Grid grid, Symbols symbols, Collection<Integer> marked, boolean colour) {
    this.puzzle = puzzle;
    this.rules = puzzle.rules();
    this.grid = grid;
    this.symbols = symbols;
    this.marked = new HashSet<>(marked);
    this.colour = colour;
    this.size = puzzle.size();
    this.width = symbols.symbol(size).length();
    for (House window : rules.windows()) {
      for (int cell : window.cells()) {
        windows.set(cell);
      }
    }
  }

  /**
   * Draws a grid under a puzzle's rules, in lines that each end with a newline. In colour, givens
   * are bold and marked cells red. A grid of another size than the puzzle is written as one line.
   */
  public static String draw(
      Puzzle puzzle, Grid grid, Symbols symbols, Collection<Integer> marked, boolean colour) {
    return grid.size() == puzzle.size()
        ? new Drawing(puzzle, grid, symbols, marked, colour).text()
        : symbols.line(grid) + "\n";
  }

  static String caption(Rules rules) {
    return rules.isClassic() ? "" : CAPTION + String.join(", ", RuleNames.of(rules)) + "\n";
  }

  private String text() {
    if (rules.isClassic()) {
      return boxes();
    }
    RegionDrawing lattice = new RegionDrawing(rules, width + 2, this::framed);
    String regions = rules.isJigsaw() ? lattice.regions() : "";
    String cages = rules.cages().isEmpty() ? "" : lattice.cages();
    return caption(rules)
        + (regions.isEmpty() && cages.isEmpty() ? boxes() : regions + cages)
        + RuleList.text(rules);
  }

  private String boxes() {
    int across = rules.boxWidth();
    int inside = rules.isClassic() ? across * (width + 1) + 1 : across * (width + 2);
    String border = ("+" + "-".repeat(inside)).repeat(size / across) + "+\n";
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < size; row++) {
      text.append(row % rules.boxHeight() == 0 ? border : "");
      for (int column = 0; column < size; column += across) {
        text.append('|').append(boxRow(row * size + column, across));
      }
      text.append("|\n");
    }
    return text.append(border).toString();
  }

  /** Classic cells stand one space apart, so marked neighbours share one pair of brackets. */
  private String boxRow(int first, int count) {
    StringBuilder text = new StringBuilder();
    boolean open = false;
    for (int cell = first; cell < first + count; cell++) {
      if (rules.isClassic()) {
        boolean mark = marked.contains(cell);
        text.append(mark == open ? ' ' : open ? ']' : '[').append(digit(cell));
        open = mark;
      } else {
        text.append(framed(cell));
      }
    }
    return rules.isClassic() ? text + (open ? "]" : " ") : text.toString();
  }

  private String framed(int cell) {
    boolean falling = rules.hasDiagonals() && cell / size == cell % size;
    boolean rising = rules.hasDiagonals() && cell / size + cell % size == size - 1;
    String frame = falling ? (rising ? "\\/" : "\\\\") : rising ? "//" : "  ";
    if (marked.contains(cell)) {
      frame = "[]";
    } else if (windows.get(cell)) {
      frame = (frame.isBlank() ? '(' : frame.charAt(0)) + ")";
    }
    return frame.charAt(0) + digit(cell) + frame.charAt(1);
  }

  private String digit(int cell) {
    String symbol = symbols.symbol(grid.digit(cell));
    String padded = " ".repeat(width - symbol.length()) + symbol;
    String style = marked.contains(cell) ? BOLD_RED : puzzle.givens().digit(cell) != 0 ? BOLD : "";
    return colour && !style.isEmpty() ? style + padded + PLAIN : padded;
  }
}
