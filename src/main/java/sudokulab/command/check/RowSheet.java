package sudokulab.command.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.write.RowWriter;

/** One row of CSV or JSON for each record. */
record RowSheet(RowWriter<Finding> writer) implements Sheet {
  RowSheet {
    writer
        .column("file", row -> row.origin().source())
        .column("line", row -> row.origin().line())
        .column("puzzle", read(row -> row.text(row.marking().puzzle().givens()), null))
        .column("verdict", read(row -> row.examination().verdict(), "unreadable"))
        .column("confirmed", read(row -> row.examination().confirmed(), false))
        .column("answer", read(row -> row.text(row.marking().grid()), null))
        .column("mark", read(row -> row.marking().mark(), Mark.UNCHECKED))
        .column("cells", read(row -> row.marking().cellNames(), List.of()))
        .column("solution", read(row -> row.text(row.solution()), null))
        .column("secondSolution", read(row -> row.text(row.secondSolution()), null))
        .jsonRules(RowSheet::rules)
        .csvColumn("rules", row -> RuleNames.of(rules(row)))
        .csvColumn("box", row -> RuleNames.unusualBox(rules(row)).orElse(null))
        .column("message", Finding::message);
  }

  /** Returns a column that only a readable record has. */
  private static RowWriter.Column<Finding> read(
      RowWriter.Column<Finding.Checked> column, @Nullable Object otherwise) {
    return row -> row instanceof Finding.Checked checked ? column.of(checked) : otherwise;
  }

  private static Rules rules(Finding row) {
    return row instanceof Finding.Checked checked
        ? checked.entry().puzzle().rules()
        : Rules.classic(9);
  }

  @Override
  public String header() {
    return writer.header();
  }

  @Override
  public String rows(List<Finding> findings, boolean first) {
    String separator = writer.separator();
    return findings.stream()
        .map(writer::row)
        .collect(Collectors.joining(separator, first ? "" : separator, ""));
  }

  @Override
  public String footer(Summary summary, String sentence, boolean complete) {
    Map<String, Object> totals = summary.totals();
    totals.put("complete", complete);
    return writer.footer(totals);
  }
}
