package sudokulab.command.solve;

import sudokulab.io.Printable;
import sudokulab.io.read.Entry;
import sudokulab.solver.Result;

/** A way of writing answers. It is used from several threads at once. */
sealed interface AnswerWriter permits AnswerText, AnswerRows {
  /** Returns what comes before the first record. */
  default String header() {
    return "";
  }

  /** Returns what comes between two records. */
  String separator();

  /** Returns what comes after the last record. */
  default String footer() {
    return "";
  }

  void answer(Entry.Good entry, Result result, OutputBuffer out);

  /** Writes an answer that has true candidates, in place of one solution of several. */
  void answer(Entry.Good entry, Result result, long[] candidates, OutputBuffer out);

  /** A record that could not be read keeps its place, so that answers still pair with puzzles. */
  default void unreadable(Entry.Bad entry, OutputBuffer out) {
    out.add("unreadable: " + Printable.of(entry.message())).endLine();
  }

  /** Returns the verdict with its reason, if it has one, on one line. */
  static String verdict(Result result) {
    return result.verdict()
        + (result.message().isEmpty() ? "" : ": " + Printable.of(result.message()));
  }
}
