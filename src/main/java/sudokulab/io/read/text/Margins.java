package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.grid.Rules;
import sudokulab.io.read.raw.GridRow;

/** Finds the square of cells inside rows that carry labels, ruled columns or a sheet's padding. */
final class Margins {
  private Margins() {}

  /** Returns the rows without their margins, or as they are if that leaves no square. */
  static List<GridRow> strip(List<GridRow> rows) {
    if (rows.size() > GridRow.WIDEST) {
      return rows;
    }
    for (List<GridRow> inner :
        List.of(withoutLabels(rows), cropped(rows), withoutRuledColumns(rows))) {
      if (inner.size() >= Rules.MIN_SIZE
          && inner.stream().allMatch(row -> row.width() == inner.size())
          && !inner.equals(rows)) {
        return inner;
      }
    }
    return rows;
  }

  /** Where empty cells have a mark, an empty field at either end of a row is only padding. */
  static List<GridRow> withoutPadding(List<GridRow> rows) {
    List<GridRow> trimmed = new ArrayList<>();
    for (GridRow row : rows) {
      List<String> cells = row.isOnly("") ? row.cells() : row.cells().subList(first(row), end(row));
      if (!row.isOnly("") && (cells.contains("") || cells.size() < Rules.MIN_SIZE)) {
        return rows;
      }
      trimmed.add(row.with(cells));
    }
    // Padding lines up. An empty field where the other rows have a cell is a cell.
    List<GridRow> used = rows.stream().filter(row -> !row.isOnly("")).toList();
    boolean even = used.stream().map(GridRow::width).distinct().count() == 1;
    return even && used.stream().map(row -> end(row) - first(row)).distinct().count() > 1
        ? rows
        : trimmed;
  }

  /** A header of 1 to N could be a row, so it counts as one unless something else sets it apart. */
  private static List<GridRow> withoutLabels(List<GridRow> rows) {
    List<String> top = rows.get(0).cells().subList(first(rows.get(0)), end(rows.get(0)));
    boolean header = top.size() == rows.size() - 1 && counts(top);
    List<GridRow> body = header ? rows.subList(1, rows.size()) : rows;
    if (body.stream().allMatch(row -> row.width() == body.size() + 1)
        && counts(body.stream().map(row -> row.cells().get(0)).toList())) {
      return body.stream().map(row -> row.with(row.cells().subList(1, row.width()))).toList();
    }
    return header && (!top.get(0).equals("1") || body.get(0).gap() == GridRow.BORDER) ? body : rows;
  }

  /** Returns whether labels count up from 0, 1 or A. Forums often skip the letter I. */
  private static boolean counts(List<String> labels) {
    String text = String.join("", labels).toUpperCase(Locale.ROOT);
    String numbers =
        IntStream.rangeClosed(1, labels.size()).mapToObj(i -> "" + i).collect(Collectors.joining());
    return labels.size() >= Rules.MIN_SIZE
        && !labels.contains("")
        && Stream.of(numbers, "0" + numbers, "ABCDEFGHIJKLMNOPQRSTUVWXY", "ABCDEFGHJ")
            .anyMatch(run -> run.startsWith(text));
  }

  /** Cuts empty rows and columns off a sheet, where only one way to do so leaves a square. */
  private static List<GridRow> cropped(List<GridRow> rows) {
    List<GridRow> used = rows.stream().filter(row -> !row.isOnly("")).toList();
    int width = GridRow.commonWidth(used);
    if (used.isEmpty() || used.stream().anyMatch(row -> row.width() != width)) {
      return rows;
    }
    int top = rows.indexOf(used.get(0));
    int bottom = rows.lastIndexOf(used.get(used.size() - 1)) + 1;
    int left = used.stream().mapToInt(Margins::first).min().orElse(0);
    int right = used.stream().mapToInt(Margins::end).max().orElse(0);
    int size = sizeOf(rows.size(), width, Math.max(bottom - top, right - left));
    int down = offset(top, bottom, rows.size(), size);
    int across = offset(left, right, width, size);
    if (down < 0 || across < 0) {
      return rows;
    }
    List<String> empty = Collections.nCopies(size, "");
    return rows.subList(down, down + size).stream()
        .map(row -> row.with(row.isOnly("") ? empty : row.cells().subList(across, across + size)))
        .toList();
  }

  private static int sizeOf(int rows, int columns, int used) {
    if (used == 9 || (used < 9 && (rows == 9 || columns == 9))) {
      return 9;
    }
    return rows == columns ? rows : used;
  }

  /** Returns where a span of {@code size} starts that covers the part in use, or -1 if in doubt. */
  private static int offset(int from, int to, int total, int size) {
    int earliest = Math.max(0, to - size);
    return earliest == Math.min(from, total - size) ? earliest : -1;
  }

  /** A star, dash or dot that stands at even steps in every row is a vertical line. */
  private static List<GridRow> withoutRuledColumns(List<GridRow> rows) {
    int size = rows.size();
    int width = rows.get(0).width();
    for (int step = 2; step < size && rows.stream().allMatch(row -> row.width() == width); step++) {
      int edge = width == size + size / step + 1 ? 0 : step;
      int period = step + 1;
      IntPredicate ruled = column -> column % period == edge;
      List<String> marks =
          rows.stream().flatMap(row -> pick(row, ruled).stream()).distinct().toList();
      boolean fits = size % step == 0 && (edge == 0 || width == size + size / step - 1);
      if (fits && marks.size() == 1 && List.of("*", "-", ".").contains(marks.get(0))) {
        return rows.stream().map(row -> row.with(pick(row, ruled.negate()))).toList();
      }
    }
    return rows;
  }

  private static List<String> pick(GridRow row, IntPredicate columns) {
    return IntStream.range(0, row.width()).filter(columns).mapToObj(row.cells()::get).toList();
  }

  private static int first(GridRow row) {
    return row.isOnly("") ? 0 : (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static int end(GridRow row) {
    int end = row.width();
    while (end > 0 && row.cells().get(end - 1).isEmpty()) {
      end--;
    }
    return end;
  }
}
