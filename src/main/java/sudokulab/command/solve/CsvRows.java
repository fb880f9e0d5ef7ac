package sudokulab.command.solve;

import java.util.Objects;
import sudokulab.io.read.Entry;
import sudokulab.io.write.CsvOutput;
import sudokulab.solver.Result;

/** A header, and one CSV row per answer. */
record CsvRows() implements Style {
  private static final ThreadLocal<CsvOutput> CSV = ThreadLocal.withInitial(CsvOutput::new);

  @Override
  public String header() {
    return CsvOutput.row(
        "puzzle", "verdict", "count", "exact", "solution", "file", "line", "message");
  }

  @Override
  public void answer(Entry.Good entry, Result result, Bytes out) {
    write(AnswerRow.of(entry, result), out);
  }

  @Override
  public void unreadable(Entry.Bad entry, Bytes out) {
    write(AnswerRow.of(entry), out);
  }

  private static void write(AnswerRow row, Bytes out) {
    CsvOutput csv =
        CSV.get()
            .add(
                row.puzzle(),
                row.verdict(),
                Long.toString(row.count()),
                Boolean.toString(row.exact()),
                Objects.requireNonNullElse(row.solution(), ""),
                CsvOutput.text(row.file()),
                Long.toString(row.line()),
                CsvOutput.text(row.message()));
    out.add(csv.take());
  }
}
