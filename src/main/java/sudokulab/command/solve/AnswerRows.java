package sudokulab.command.solve;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.read.Entry;
import sudokulab.io.write.CandidateText;
import sudokulab.io.write.RowWriter;
import sudokulab.solver.Result;

/** One row of CSV or JSON per answer. */
record AnswerRows(RowWriter<Answered> rows, boolean withCandidates) implements AnswerWriter {
  /** An unreadable record has a result too, which only carries its problem. */
  record Answered(Entry entry, Object verdict, Result result, @Nullable String candidates) {
    String puzzle() {
      return entry instanceof Entry.Good good ? good.symbols().line(good.puzzle().givens()) : "";
    }

    @Nullable String solution() {
      return entry instanceof Entry.Good good && result.count() > 0
          ? good.symbols().line(result.solutions().get(0))
          : null;
    }

    String message() {
      return entry instanceof Entry.Good good ? good.noted(result.message()) : result.message();
    }

    Rules rules() {
      return entry instanceof Entry.Good good ? good.puzzle().rules() : Rules.classic(9);
    }
  }

  AnswerRows {
    rows.column("puzzle", Answered::puzzle)
        .column("verdict", Answered::verdict)
        .column("count", row -> row.result().count())
        .column("exact", row -> row.result().exhausted())
        .column("solution", Answered::solution)
        .column("file", row -> row.entry().origin().source())
        .column("line", row -> row.entry().origin().line())
        .column("message", Answered::message)
        .jsonRules(Answered::rules);
    if (withCandidates) {
      rows.column("true_candidates", Answered::candidates);
    }
  }

  @Override
  public String header() {
    return rows.header();
  }

  @Override
  public String separator() {
    return rows.separator();
  }

  @Override
  public String footer() {
    return rows.footer(Map.of());
  }

  @Override
  public void answer(Entry.Good entry, Result result, OutputBuffer out) {
    out.add(rows.row(new Answered(entry, result.verdict(), result, null)));
  }

  @Override
  public void answer(Entry.Good entry, Result result, long[] candidates, OutputBuffer out) {
    String line = CandidateText.line(candidates, entry.symbols());
    out.add(rows.row(new Answered(entry, result.verdict(), result, line)));
  }

  @Override
  public void unreadable(Entry.Bad entry, OutputBuffer out) {
    out.add(rows.row(new Answered(entry, "unreadable", Result.error(entry.problem()), null)));
  }
}
