package sudokulab.io.read.scan;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.io.Characters;
import sudokulab.io.read.record.Cells;

/** Removes borders, headers, row numbers, bullets, totals and a sheet's padding around a grid. */
final class Margins {
  private Margins() {}

  /** Returns the rows without their margins, or as they are if that leaves no square. */
  static List<Row> strip(List<Row> rows) {
    if (rows.size() > Row.WIDEST) {
      return rows;
    }
    Predicate<List<Row>> square = inner -> inner.size() >= 4 && Row.haveWidth(inner, inner.size());
    Stream<List<Row>> ruled = Stream.of("*", "-", ".").map(mark -> withoutColumnsOf(mark, rows));
    Stream<List<Row>> ways = Stream.concat(Stream.of(withoutLabels(rows), cropped(rows)), ruled);
    return ways.filter(square.and(inner -> !inner.equals(rows))).findFirst().orElse(rows);
  }

  /** A line of one mark is a border, unless it fits among rows that use that mark for empty. */
  static List<Row> withoutBorders(List<Row> rows) {
    Predicate<Row> ruled = row -> row.isOnly(row.cell(0)) && row.cell(0).matches("[._*?-]");
    List<Row> others = rows.stream().filter(ruled.negate()).toList();
    Set<String> used = new HashSet<>(Row.join(others).texts());
    used.add(used.contains("0") ? "0" : ".");
    int width = Row.commonWidth(others);
    Predicate<Row> fits =
        row ->
            width == 0
                || Math.abs(width - row.width()) <= (row.isOnly(".") ? 1 : 0)
                || others.stream().anyMatch(other -> other.width() == row.width());
    Predicate<Row> border = ruled.and(row -> !used.contains(row.cell(0)) || !fits.test(row));
    return Row.without(rows, i -> border.test(rows.get(i)), Row.BORDER);
  }

  /** Where empty cells have a mark, an empty field at either end of a row is only padding. */
  static List<Row> withoutPadding(List<Row> rows) {
    List<Row> trimmed = rows.stream().map(row -> trimmed(row)).toList();
    List<Row> used = Row.used(trimmed);
    boolean marked = used.stream().allMatch(row -> row.width() >= 4 && !row.cells().contains(""));
    // Padding lines up. An empty field where the other rows have a cell is a cell.
    return marked && (isEven(used) || !isEven(Row.used(rows))) ? trimmed : rows;
  }

  /** Leaves out the sums that a sheet shows under a grid, and to the right of it. */
  static List<Row> withoutTotals(List<Row> rows) {
    List<Row> body = Row.without(rows, i -> sumsRowsAbove(rows, i), Row.BLANK);
    Predicate<Row> large = row -> number(row.cell(row.width() - 1)) > row.width();
    Predicate<Row> summed =
        row -> isSum(row.cell(row.width() - 1), row.part(0, row.width() - 1).cells());
    boolean column =
        body.size() >= 4 && body.stream().anyMatch(large) && body.stream().allMatch(summed);
    return column ? body.stream().map(row -> row.part(0, row.width() - 1)).toList() : body;
  }

  /** The row may start with a label, and end with the sum of all sums. */
  private static boolean sumsRowsAbove(List<Row> rows, int i) {
    Row row = rows.get(i);
    boolean large = row.cells().stream().anyMatch(cell -> number(cell) > row.width());
    for (int size = Math.max(4, row.width() - 2);
        large && size <= Math.min(i, row.width());
        size++) {
      List<Row> above = rows.subList(i - size, i);
      IntFunction<List<String>> column = at -> above.stream().map(each -> each.cell(at)).toList();
      for (int shift : new int[] {0, 1, -1}) {
        IntPredicate sums = at -> isSum(row.cell(at + shift), column.apply(at));
        if (IntStream.rangeClosed(0, row.width()).filter(sums).count() > size) {
          return true;
        }
      }
    }
    return false;
  }

  /** A total may be that of the givens, or that of the solution. */
  private static boolean isSum(String total, List<String> cells) {
    int givens = cells.stream().mapToInt(Margins::number).sum();
    return number(total) == givens || number(total) == cells.size() * (cells.size() + 1) / 2;
  }

  private static int number(String cell) {
    return cell.length() < 7 && Characters.isNumber(cell) ? Integer.parseInt(cell) : 0;
  }

  private static List<Row> withoutLabels(List<Row> rows) {
    List<String> top = trimmed(rows.get(0)).cells().stream().dropWhile(Cells::isMark).toList();
    List<Row> body =
        top.size() == rows.size() - 1 && counts(top) ? rows.subList(1, rows.size()) : rows;
    List<String> left = body.stream().map(row -> row.cell(0)).toList();
    boolean prompt = Set.copyOf(left).size() == 1 && !Cells.isBlank(left.get(0));
    boolean labelled = Row.haveWidth(body, body.size() + 1) && (counts(left) || prompt);
    return labelled ? body.stream().map(row -> row.part(1, row.width())).toList() : body;
  }

  /** Returns whether labels count up from 0, 1 or A. Forums often skip the letter I. */
  private static boolean counts(List<String> labels) {
    String text = String.join("", labels).toUpperCase(Locale.ROOT);
    String numbers = String.join("", IntStream.rangeClosed(1, 64).mapToObj(i -> "" + i).toList());
    Stream<String> runs =
        Stream.of(numbers, "0" + numbers, "ABCDEFGHIJKLMNOPQRSTUVWXY", "ABCDEFGHJ");
    return labels.size() >= 4 && !labels.contains("") && runs.anyMatch(run -> run.startsWith(text));
  }

  /** Cuts empty rows and columns off a sheet, where only one way to do so leaves a square. */
  private static List<Row> cropped(List<Row> rows) {
    List<Row> used = rows.stream().filter(row -> !row.isOnly("")).toList();
    if (used.isEmpty() || !isEven(used)) {
      return rows;
    }
    int width = used.get(0).width();
    int top = rows.indexOf(used.get(0));
    int bottom = rows.lastIndexOf(used.get(used.size() - 1)) + 1;
    int left = used.stream().mapToInt(row -> filled(row).getMin()).min().orElse(0);
    int right = used.stream().mapToInt(row -> filled(row).getMax()).max().orElse(0) + 1;
    int span = Math.max(bottom - top, right - left);
    boolean nine = span == 9 || (span < 9 && (rows.size() == 9 || width == 9));
    int size = nine ? 9 : rows.size() == width ? width : span;
    int down = Math.max(0, bottom - size);
    int across = Math.max(0, right - size);
    boolean sure =
        down == Math.min(top, rows.size() - size) && across == Math.min(left, width - size);
    return sure
        ? rows.stream().skip(down).limit(size).map(r -> r.part(across, across + size)).toList()
        : rows;
  }

  /** A mark that fills whole columns of a grid that is too wide is a line, or a list's bullet. */
  private static List<Row> withoutColumnsOf(String mark, List<Row> rows) {
    IntPredicate used = at -> rows.stream().anyMatch(row -> !row.cell(at).equals(mark));
    IntStream columns = IntStream.range(0, isEven(rows) ? rows.get(0).width() : 0);
    List<Integer> kept = columns.filter(used).boxed().toList();
    return rows.stream().map(row -> row.with(kept.stream().map(row::cell).toList())).toList();
  }

  private static boolean isEven(List<Row> rows) {
    return Row.haveWidth(rows, Row.commonWidth(rows));
  }

  private static Row trimmed(Row row) {
    return row.isOnly("") ? row : row.part(filled(row).getMin(), filled(row).getMax() + 1);
  }

  private static IntSummaryStatistics filled(Row row) {
    return IntStream.range(0, row.width())
        .filter(at -> !row.cell(at).isEmpty())
        .summaryStatistics();
  }
}
