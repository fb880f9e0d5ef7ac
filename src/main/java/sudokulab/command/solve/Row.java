package sudokulab.command.solve;

import org.jspecify.annotations.Nullable;
import sudokulab.io.Origin;
import sudokulab.io.read.Entry;
import sudokulab.solver.Result;

/** An answer as the machine formats give it. The components are their columns, in order. */
record Row(
    String puzzle,
    String verdict,
    long count,
    boolean exact,
    @Nullable String solution,
    String file,
    long line,
    String message) {

  static Row of(Entry.Good entry, Result result) {
    return new Row(
        entry.symbols().line(entry.puzzle().givens()),
        result.verdict().toString(),
        result.count(),
        result.exhausted(),
        result.count() == 0 ? null : entry.symbols().line(result.solutions().get(0)),
        entry.origin().source(),
        entry.origin().line(),
        result.message());
  }

  static Row of(Entry.Bad entry) {
    Origin origin = entry.origin();
    return new Row(
        "", "unreadable", 0, false, null, origin.source(), origin.line(), entry.problem());
  }
}
