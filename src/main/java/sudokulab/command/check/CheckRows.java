package sudokulab.command.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.write.RowWriter;

/** One row of CSV or JSON for each record. */
record CheckRows(RowWriter<CheckResult> writer) {
  CheckRows {
    writer
        .column("file", row -> row.origin().source())
        .column("line", row -> row.origin().line())
        .column("puzzle", read(row -> row.text(row.marked().puzzle().givens()), null))
        .column("verdict", read(row -> row.decision().verdict(), "unreadable"))
        .column("confirmed", read(row -> row.decision().confirmed(), false))
        .column("answer", read(row -> row.text(row.marked().grid()), null))
        .column("mark", read(row -> row.marked().mark(), Mark.UNCHECKED))
        .column("cells", read(row -> row.marked().cellNames(), List.of()))
        .column("solution", read(row -> row.text(row.solution()), null))
        .column("secondSolution", read(row -> row.text(row.secondSolution()), null))
        .jsonRules(CheckRows::rules)
        .csvColumn("rules", row -> RuleNames.of(rules(row)))
        .csvColumn("box", row -> RuleNames.unusualBox(rules(row)).orElse(null))
        .column("message", CheckResult::message)
        .column("independent", read(row -> row.decision().witnesses().independent(), false))
        .column("reference", read(row -> row.text(row.reference().grid()), null))
        .column("referenceMark", read(row -> row.reference().mark(), Mark.UNCHECKED))
        .column("group", read(row -> row.submission().group(), null));
  }

  /** Returns a column that only a readable record has. */
  private static RowWriter.Column<CheckResult> read(
      RowWriter.Column<CheckResult.Checked> column, @Nullable Object otherwise) {
    return row -> row instanceof CheckResult.Checked checked ? column.of(checked) : otherwise;
  }

  private static Rules rules(CheckResult row) {
    return row instanceof CheckResult.Checked checked
        ? checked.entry().puzzle().rules()
        : Rules.classic(9);
  }

  String header() {
    return writer.header();
  }

  String rows(List<CheckResult> results, boolean first) {
    String separator = writer.separator();
    return results.stream()
        .map(writer::row)
        .collect(Collectors.joining(separator, first ? "" : separator, ""));
  }

  String footer(CheckTotals totals, boolean complete) {
    Map<String, Object> summary = totals.totals();
    summary.put("complete", complete);
    totals.scores().addTo(summary);
    return writer.footer(summary);
  }
}
