package sudokulab.io.read.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;

/**
 * Finds the grids in a text, be it a file, a prompt, a reply or a program's output. Rows wait here
 * until a title or a whole grid follows, because a row's meaning depends on its neighbours: a grid
 * that lacks a row must not borrow one from the next.
 */
public final class GridScanner {
  /** Bounds the memory, at about 2,500 grids of 9x9. */
  private static final int MOST_CELLS = 200_000;

  private static final Pattern LINE_BREAK =
      Pattern.compile("\\\\\\\\|\\\\n(?![a-z]{2})|</tr>|<br ?/?>");

  private final int size;
  private final Consumer<Found> found;
  private List<Row> rows = new ArrayList<>();
  private int cells;
  private int gap;

  /** Prepares to find grids of one size, or with 0 those of any size. */
  public GridScanner(int size, Consumer<Found> found) {
    this.size = size;
    this.found = found;
  }

  /** Returns all that a text holds. Its first line is line 0. */
  public static List<Found> scan(String text, int size) {
    List<Found> all = new ArrayList<>();
    GridScanner scanner = new GridScanner(size, all::add);
    long number = 0;
    for (String line : text.lines().toList()) {
      scanner.read(number++, line);
    }
    scanner.flush();
    return all;
  }

  /** Returns whether a line is a comment, and not a row with # in a cell. */
  public static boolean isComment(String line) {
    return (line.startsWith("#") && LineScanner.damagedRow(line).isEmpty())
        || line.startsWith("//")
        || line.startsWith("%");
  }

  /** Reads a line, and returns false if it is a title, or may be one. */
  public boolean read(long number, String text) {
    boolean title = true;
    for (String part : Tokens.hasAny(text, "\\<") ? LINE_BREAK.split(text) : new String[] {text}) {
      LineScanner.Line line = new LineScanner(number, size).scan(part);
      Row row = line.row();
      if (row != null) {
        add(row);
      } else if (line.gap() == Row.TITLE || !line.grids().isEmpty()) {
        flush();
      }
      if (!line.grids().isEmpty()) {
        found.accept(Found.of(line.grids()));
      }
      gap = Math.min(1000 * Row.BLANK, gap + line.gap());
      title &= line.gap() == Row.TITLE || (row != null && row.isAmongWords());
    }
    return !title;
  }

  public void addBorder() {
    gap += gap < Row.TITLE ? Row.BORDER : 0;
  }

  public boolean hasRows() {
    return !rows.isEmpty();
  }

  /** Returns whether the last line was the bottom border of a drawn grid. */
  public boolean endsWithBorder() {
    return hasRows() && gap == Row.BORDER;
  }

  private void add(Row row) {
    if (row.doubt() == Row.Doubt.AFTER_WORDS
        && hasRows()
        && !rows.get(rows.size() - 1).isAmongWords()) {
      flush();
    }
    rows.add(row.after(gap));
    gap = 0;
    cells += row.width() + 1;
    if (cells > MOST_CELLS) {
      // Cut at the last of the widest gaps in the second half, if possible after a whole grid.
      int width = Math.max(1, Row.commonWidth(rows));
      IntUnaryOperator score = i -> 2 * rows.get(i).gap() + (i % width == 0 ? 1 : 0);
      IntBinaryOperator better = (a, b) -> score.applyAsInt(b) >= score.applyAsInt(a) ? b : a;
      release(IntStream.range(rows.size() / 2, rows.size()).reduce(better).orElseThrow());
    }
  }

  /** Turns the rows that still wait for their neighbours into grids. */
  public void flush() {
    if (hasRows()) {
      release(rows.size());
    }
  }

  /** Cells among words are a row only if that makes whole grids with the rows around them. */
  private void release(int count) {
    List<Row> done = Margins.withoutTotals(Margins.withoutBorders(rows.subList(0, count)));
    rows = new ArrayList<>(rows.subList(count, rows.size()));
    cells = rows.stream().mapToInt(row -> row.width() + 1).sum();
    GridDivider divider = new GridDivider(size, found);
    int start = 0;
    for (int i = 0, to = 0, height = 0; i < done.size(); i++) {
      Row row = done.get(i);
      if (i == to) {
        height = (int) done.stream().skip(i).takeWhile(next -> next.width() == row.width()).count();
        to = i + height;
      }
      if (row.isAmongWords() && (height % row.width() != 0 || row.exceeds(row.width()))) {
        divider.read(withoutTitles(done.subList(start, i)));
        found.accept(new Found(row.line(), List.of(Row.join(List.of(row))), null, "", false, true));
        start = i + 1;
      }
    }
    divider.read(withoutTitles(done.subList(start, done.size())));
  }

  /** A short number or word is a title, unless rows of about its width stand next to it. */
  private static List<Row> withoutTitles(List<Row> rows) {
    if (Row.haveWidth(rows, 1) && Row.join(rows).isGrid()) {
      return rows;
    }
    IntPredicate alone = i -> rows.get(i).width() < 3 || !(joins(rows, i) || joins(rows, i + 1));
    return Row.without(rows, alone.and(i -> rows.get(i).doubt() == Row.Doubt.SHORT), Row.TITLE);
  }

  /** Returns whether a row belongs with the one above it. */
  private static boolean joins(List<Row> rows, int i) {
    int above = i > 0 && i < rows.size() ? rows.get(i - 1).width() : 0;
    return above > 0
        && Math.max(above, rows.get(i).width()) >= Rules.MIN_SIZE
        && Math.abs(above - rows.get(i).width()) <= (rows.get(i).gap() < Row.BLANK ? 2 : 0);
  }
}
