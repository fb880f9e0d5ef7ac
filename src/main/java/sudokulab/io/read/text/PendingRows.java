package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.RecordQueue;

/**
 * The rows since the last title or one-line puzzle. They wait here because a row's meaning depends
 * on its neighbours: a grid that lacks a row must not borrow one from the next.
 */
final class PendingRows {
  /** Bounds the memory, at about 2,500 grids of 9x9. */
  private static final int MOST_CELLS = 200_000;

  private static final int LONGEST_GAP = 1000 * GridRow.BLANK;

  private final GridDivider grids;
  private List<GridRow> rows = new ArrayList<>();
  private int cells;
  private int gap;

  PendingRows(RecordQueue records, BareGrids found) {
    this.grids = new GridDivider(records, found);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Returns whether the last line was the bottom border of a drawn grid. */
  boolean endsWithBorder() {
    return !rows.isEmpty() && gap == GridRow.BORDER;
  }

  void addGap(int kind) {
    gap = Math.min(LONGEST_GAP, gap + kind);
  }

  void add(GridRow row) {
    rows.add(row.after(gap));
    gap = 0;
    cells += row.width() + 1;
    if (cells > MOST_CELLS) {
      release(safestCut());
    }
  }

  void end() {
    if (!rows.isEmpty()) {
      release(rows.size());
    }
  }

  /** Returns the last of the widest gaps in the second half, if possible after a whole grid. */
  private int safestCut() {
    int size = Math.max(1, GridRow.commonWidth(rows));
    int cut = 0;
    int best = -1;
    for (int i = rows.size() / 2; i < rows.size(); i++) {
      int score = 2 * rows.get(i).gap() + (i % size == 0 ? 1 : 0);
      if (score >= best) {
        best = score;
        cut = i;
      }
    }
    return cut;
  }

  private void release(int count) {
    List<GridRow> done = rows.subList(0, count);
    rows = new ArrayList<>(rows.subList(count, rows.size()));
    cells = rows.stream().mapToInt(row -> row.width() + 1).sum();
    List<GridRow> unruled = Totals.strip(withoutBorders(done));
    grids.readSection(
        Margins.withoutPadding(
            GridRow.without(unruled, i -> isTitle(unruled, i), 4 * GridRow.BLANK)));
  }

  /** A short number or word is a title, unless a row of about its width stands next to it. */
  private static boolean isTitle(List<GridRow> rows, int i) {
    GridRow row = rows.get(i);
    boolean joinsAbove = i > 0 && belongTogether(rows.get(i - 1), row);
    boolean joinsBelow = i + 1 < rows.size() && belongTogether(row, rows.get(i + 1));
    return row.mayBeTitle()
        && (row.width() < 3 || !(joinsAbove || joinsBelow || completesGrid(rows, i)));
  }

  /** Returns whether the rows around this one are one short of a grid. */
  private static boolean completesGrid(List<GridRow> rows, int i) {
    int width = i > 0 && i + 1 < rows.size() ? rows.get(i + 1).width() : 0;
    int from = i;
    int to = i + 1;
    while (from > 0
        && to - from <= width
        && rows.get(from).gap() < GridRow.BLANK
        && rows.get(from - 1).width() == width) {
      from--;
    }
    while (to < rows.size()
        && to - from <= width
        && rows.get(to).gap() < GridRow.BLANK
        && rows.get(to).width() == width) {
      to++;
    }
    return to - from == width && from < i;
  }

  private static boolean belongTogether(GridRow above, GridRow below) {
    int slack = below.gap() < GridRow.BLANK ? 2 : 0;
    int wider = Math.max(above.width(), below.width());
    return wider >= Rules.MIN_SIZE && Math.abs(above.width() - below.width()) <= slack;
  }

  /** A line of one mark is a border, unless it fits among rows that use that mark for empty. */
  private static List<GridRow> withoutBorders(List<GridRow> rows) {
    List<GridRow> others = rows.stream().filter(row -> soleMark(row).isEmpty()).toList();
    Set<String> used = new HashSet<>();
    others.forEach(row -> used.addAll(row.cells()));
    List<Integer> widths = others.stream().map(GridRow::width).distinct().toList();
    if (!used.contains("0")) {
      used.add(".");
    }
    IntPredicate border =
        i -> {
          GridRow row = rows.get(i);
          int slack = row.isOnly(".") ? 1 : 0;
          boolean fits =
              widths.isEmpty()
                  || widths.stream().anyMatch(width -> Math.abs(width - row.width()) <= slack);
          return !soleMark(row).isEmpty() && !(fits && used.contains(soleMark(row)));
        };
    return GridRow.without(rows, border, GridRow.BORDER);
  }

  private static String soleMark(GridRow row) {
    String first = row.cells().get(0);
    boolean mark = first.length() == 1 && Characters.isMark(first.charAt(0));
    return mark && row.isOnly(first) ? first : "";
  }
}
