package sudokulab.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import sudokulab.io.Figures;

/** A table as a booktabs {@code tabular}. Each column has one unit, and aligned decimal points. */
final class LatexTable {
  /** A table cannot go on over two pages, so a longer one is split. This leaves room for notes. */
  private static final int LINES_PER_PAGE = 36;

  private final Table table;
  private final List<Column> columns = new ArrayList<>();

  /** The first of two labels is no column, but a heading above each group of rows. */
  private final int first;

  LatexTable(Table table) {
    this.table = table;
    this.first = Math.max(0, table.labels() - 1);
    for (int i = first; i < table.header().size(); i++) {
      columns.add(column(i));
    }
  }

  /** Of the units of time, the column takes the largest that keeps its numbers shortest. */
  private Column column(int index) {
    List<Cell> cells = table.rows().stream().map(row -> row.get(index)).toList();
    String unit = cells.stream().map(Cell::unit).filter(u -> !u.isEmpty()).findFirst().orElse("");
    return (Figures.TIME_UNITS.contains(unit) ? Figures.TIME_UNITS : List.of(unit))
        .stream()
            .map(each -> new Column(index, index < table.labels(), each, cells))
            .reduce((best, next) -> next.digits() <= best.digits() ? next : best)
            .orElseThrow();
  }

  /** Returns the row after the last one that fits on a page that starts with this row. */
  int pageEnd(int from) {
    int to = from;
    for (int lines = 0; lines < LINES_PER_PAGE && to < table.rows().size(); to++) {
      // A group's heading and its rule take nearly two lines.
      lines += startsGroup(to) ? 3 : 1;
    }
    return to;
  }

  private boolean startsGroup(int row) {
    return first > 0
        && (row == 0 || !table.rows().get(row).get(0).equals(table.rows().get(row - 1).get(0)));
  }

  /** Returns a tabular with the header and some of the rows. */
  String rows(int from, int to) {
    StringBuilder text = new StringBuilder("\\begin{tabular}{");
    columns.forEach(column -> text.append(column.alignment()));
    text.append("}\n\\toprule\n");
    text.append(line(column -> column.heading(Latex.escape(table.header().get(column.index)))));
    if (columns.stream().anyMatch(column -> !column.unit.isEmpty())) {
      text.append(line(column -> column.heading(column.unitInBrackets())));
    }
    int width = columns.stream().mapToInt(column -> column.hasRemarks ? 2 : 1).sum();
    for (int i = from; i < to; i++) {
      List<Cell> row = table.rows().get(i);
      if (i == from || startsGroup(i)) {
        text.append("\\midrule\n");
        String group = Latex.escape(row.get(0).toString());
        text.append(
            first > 0 ? "\\multicolumn{" + width + "}{l}{\\emph{" + group + "}} \\\\\n" : "");
      }
      text.append(line(column -> column.cell(row.get(column.index))));
    }
    return text + "\\bottomrule\n\\end{tabular}";
  }

  private String line(Function<Column, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** One column. What follows its numbers, such as an interval, gets a narrow column beside it. */
  private static final class Column {
    final int index;
    final String unit;
    final boolean hasRemarks;
    private final boolean isLabel;
    private int wholeDigits;
    private int decimals;

    Column(int index, boolean isLabel, String unit, List<Cell> cells) {
      this.index = index;
      this.isLabel = isLabel;
      this.unit = unit;
      this.hasRemarks = cells.stream().anyMatch(cell -> !cell.after().isEmpty());
      for (Cell cell : cells) {
        if (!cell.number().isEmpty()) {
          BigDecimal value = value(cell);
          wholeDigits = Math.max(wholeDigits, Math.max(1, value.precision() - value.scale()));
          decimals = Math.max(decimals, value.scale());
        }
      }
    }

    int digits() {
      return wholeDigits + decimals;
    }

    String alignment() {
      return isLabel ? "l" : hasRemarks ? "r@{\\,}l" : "r";
    }

    String heading(String text) {
      return hasRemarks ? "\\multicolumn{2}{c}{" + text + "}" : text;
    }

    String unitInBrackets() {
      return unit.isEmpty() ? "" : "(" + Latex.escape(unit.replace('x', '×')) + ")";
    }

    String cell(Cell cell) {
      String text = cell.equals(Cell.NOTHING) ? "--" : Latex.escape(cell.before());
      String padding = "";
      if (!cell.number().isEmpty()) {
        BigDecimal value = value(cell);
        text += Figures.exactly(value);
        String missing = "0".repeat(decimals - value.scale());
        padding =
            missing.isEmpty() ? "" : "\\phantom{" + (value.scale() == 0 ? "." : "") + missing + "}";
      }
      return (cell.best() ? "\\textbf{" + text + "}" : text)
          + padding
          + (hasRemarks ? " & " + Latex.escape(cell.after()) : "");
    }

    /** Returns a cell's number in this column's unit, with the digits that it had. */
    private BigDecimal value(Cell cell) {
      int steps = Figures.TIME_UNITS.indexOf(cell.unit()) - Figures.TIME_UNITS.indexOf(unit);
      return new BigDecimal(cell.number().replace(",", "")).movePointRight(3 * steps);
    }
  }
}
