package sudokulab.command.solve;

import org.jspecify.annotations.Nullable;
import sudokulab.io.Origin;
import sudokulab.io.read.Entry;
import sudokulab.solver.Result;

/** An answer as the machine formats give it. The components are their columns, in order. */
record AnswerRow(
    String puzzle,
    String verdict,
    long count,
    boolean exact,
    @Nullable String solution,
    String file,
    long line,
    String message) {

  static AnswerRow of(Entry.Good entry, Result result) {
    return new AnswerRow(
        entry.symbols().line(entry.puzzle().givens()),
        result.verdict().toString(),
        result.count(),
        result.exhausted(),
        result.count() == 0 ? null : entry.symbols().line(result.solutions().get(0)),
        entry.origin().source(),
        entry.origin().line(),
        result.message());
  }

  static AnswerRow of(Entry.Bad entry) {
    Origin origin = entry.origin();
    return new AnswerRow(
        "", "unreadable", 0, false, null, origin.source(), origin.line(), entry.problem());
  }
}
