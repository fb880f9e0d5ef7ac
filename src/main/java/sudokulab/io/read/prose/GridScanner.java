package sudokulab.io.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sudokulab.io.Figures;
import sudokulab.io.Symbols;

/**
 * Finds the grids of one size in prose, damaged ones included. Knowing the size is what tells a row
 * from a list of candidates, and a label from a cell.
 */
final class GridScanner {
  /** A grid's cells, with what keeps them from being a whole grid, or "". */
  record Found(List<String> cells, String damage) {}

  private static final Pattern EMPHASIS =
      Pattern.compile(
          "\\*\\*([^*\\n]{1,4200})\\*\\*|(?<![\\w*])\\*(\\d\\d?)\\*(?![\\w*])|(?<= )\\[(\\d)](?=[ \\n])");
  private static final Pattern LINE_BREAK =
      Pattern.compile("\\\\\\\\|\\\\n(?![a-z]{2})|</tr>|<br ?/?>");
  private static final Pattern MARKUP =
      Pattern.compile("</?[A-Za-z][^<>\\n]{0,200}>|\\\\(text)?color\\{\\w+}|\\\\[A-Za-z]+");
  private static final Pattern EMPTY_CELL =
      Pattern.compile("[□·]|\\b(None|null)(?= ?[,\\]])|(\"\"|'')(?=[,\\]])");

  private static final Pattern BORDER =
      Pattern.compile("(?=.*(--|==|:-|- - -|_{11}))[^\\p{L}\\d]*+");

  private final int size;
  private final List<Found> found = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final Predicate<List<String>> keepsGivens;

  /** The latest full rows that were part of no whole grid. */
  private final List<List<String>> scattered = new ArrayList<>();

  private int afterBlank;
  private boolean labelled;
  private boolean inSentence;
  private boolean wordsFollow;

  private GridScanner(int size, Predicate<List<String>> keepsGivens) {
    this.size = size;
    this.keepsGivens = keepsGivens;
  }

  /** Returns the lines of a text without its Markdown, HTML and LaTeX. */
  static List<String> lines(String text) {
    String plain = EMPHASIS.matcher(text).replaceAll("$1$2$3");
    plain = MARKUP.matcher(LINE_BREAK.matcher(plain).replaceAll("\n")).replaceAll(" ");
    return EMPTY_CELL.matcher(plain).replaceAll(".").lines().toList();
  }

  /** Returns the grids in order. Rows with words between them make one if they keep the givens. */
  static List<Found> scan(
      List<String> lines, int size, boolean letters, Predicate<List<String>> keepsGivens) {
    GridScanner scanner = new GridScanner(size, keepsGivens);
    for (String line : lines) {
      if (line.isBlank()) {
        scanner.addBlank();
      } else if (!BORDER.matcher(line).matches()) {
        scanner.add(new ProseLine(line, size, letters));
      }
    }
    scanner.endBlock(!scanner.wordsFollow);
    return scanner.found;
  }

  /** A blank line ends a grid that is complete. In any other it may only part the bands. */
  private void addBlank() {
    if (rows.size() >= size && rows.get(0).size() > 1) {
      endBlock(false);
    }
    afterBlank = rows.size();
  }

  private void add(ProseLine line) {
    for (int i = 0; i < line.runs.size(); i++) {
      List<String> run = line.runs.get(i);
      boolean remark = i > 0 && i == line.runs.size() - 1 && !line.runs.get(i - 1).isEmpty();
      boolean alone = 2 * run.size() > size * size;
      if (alone || (run.isEmpty() && !remark)) {
        endBlock(false);
      }
      wordsFollow = run.isEmpty();
      if (!run.isEmpty()) {
        inSentence = rows.isEmpty() ? i > 0 : inSentence;
        labelled = line.labelled;
        rows.add(run);
      }
      if (alone) {
        endBlock(true);
      }
    }
  }

  private void endBlock(boolean last) {
    // A whole grid after a blank line owes nothing to the rows before that.
    int from = rows.size() - afterBlank >= size && afterBlank > 0 && !isColumn() ? afterBlank : 0;
    if (!rows.isEmpty()) {
      List<List<String>> block = RowMargins.without(rows.subList(from, rows.size()), size);
      int height = block.size() % size == 0 && block.get(0).size() == size ? size : block.size();
      for (int top = 0; top < block.size(); top += height) {
        addGrid(block.subList(top, top + height), last);
      }
    }
    rows.clear();
    afterBlank = 0;
  }

  /** Returns whether the cells stand one on each line, as in indented JSON. */
  private boolean isColumn() {
    return rows.stream().allMatch(row -> row.size() == 1);
  }

  private void addGrid(List<List<String>> block, boolean last) {
    List<String> cells = block.stream().flatMap(List::stream).toList();
    long filled = cells.stream().filter(cell -> !Prose.isEmpty(cell)).count();
    int width = block.get(0).size();
    boolean even = block.stream().allMatch(row -> row.size() == width);
    if (filled == 0 || completesScattered(block) || onlyChecks(block, last)) {
      return;
    }
    if (cells.size() == size * size && even && (width == 1 || width % size == 0)) {
      found.add(new Found(cells, ""));
    } else if (isAttempt(cells, filled, last && width > 1)) {
      String shape =
          block.size() > 1
              ? " in " + Figures.plural(block.size(), even ? "row" : "uneven row")
              : "";
      found.add(new Found(cells, cells.size() + " cells" + shape));
    }
  }

  private boolean completesScattered(List<List<String>> block) {
    if (block.size() >= size || block.get(0).size() == size * size) {
      scattered.clear();
      return false;
    }
    block.stream()
        .filter(row -> row.size() == size && row.stream().noneMatch(Prose::isEmpty))
        .forEach(scattered::add);
    scattered.subList(0, Math.max(0, scattered.size() - size)).clear();
    List<String> cells = scattered.stream().flatMap(List::stream).toList();
    boolean whole = scattered.size() == size && keepsGivens.test(cells);
    if (whole) {
      found.add(new Found(cells, ""));
      scattered.clear();
    }
    return whole;
  }

  /** Less than half a grid is a remark, unless the text breaks off in it. */
  private boolean isAttempt(List<String> cells, long filled, boolean last) {
    // Beside a small grid, a count of tokens or a date is long enough, but its digits are too
    // large.
    long large =
        cells.stream().filter(cell -> size < 9 && Symbols.NUMBERS.digit(cell) > size).count();
    boolean most = 2 * cells.size() > size * size && filled >= size;
    return (most && 4 * large < filled)
        || (last && large == 0 && filled > (inSentence ? Math.max(size, 8) : size / 2));
  }

  /** Models go through their grid again: by rows, by columns, or as the sorted digits of each. */
  private boolean onlyChecks(List<List<String>> block, boolean last) {
    if (labelled && block.size() > 1 && block.stream().distinct().count() == 1) {
      return true;
    }
    Found before = found.isEmpty() ? null : found.get(found.size() - 1);
    if (before == null || !before.damage().isEmpty()) {
      return false;
    }
    boolean rowsAgain = repeats(block, before.cells(), size, 1);
    return rowsAgain
        ? labelled && !last
        : block.size() > 1 && repeats(block, before.cells(), 1, size);
  }

  private boolean repeats(List<List<String>> block, List<String> grid, int down, int across) {
    return block.size() <= size
        && IntStream.range(0, block.size())
            .allMatch(
                row ->
                    block
                        .get(row)
                        .equals(
                            IntStream.range(0, size)
                                .mapToObj(i -> grid.get(row * down + i * across))
                                .toList()));
  }
}
