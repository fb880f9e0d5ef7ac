package sudokulab.command.solve;

import java.util.ArrayList;
import java.util.List;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entry;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;

/**
 * What went amiss in a run, or in one chunk of it: the notes to show, and why it is not a success.
 */
public final class SolveProblems {
  private final List<String> notes = new ArrayList<>();
  private boolean unreadable;
  private boolean unanswered;

  /** Returns whether some record could not be read. */
  public boolean unreadable() {
    return unreadable;
  }

  /** Returns whether some puzzle got no answer, or only part of one. */
  public boolean unanswered() {
    return unanswered;
  }

  void add(Entry.Bad entry) {
    unreadable = true;
    notes.add(entry.message());
  }

  void add(Entry.Good entry, Result result) {
    if (result.ending() == Ending.OUT_OF_TIME) {
      unanswered = true;
      notes.add(entry.origin() + ": time ran out; --timeout allows more");
    } else if (!result.verdict().isDecided()) {
      unanswered = true;
      notes.add(entry.origin() + ": " + AnswerWriter.verdict(result));
    } else if (result.count() == 0) {
      entry.boxHint().ifPresent(hint -> notes.add(entry.origin() + ": " + hint));
    }
  }

  /** Shows the notes of a chunk, and keeps only its flags. */
  void absorb(SolveProblems chunk, Terminal terminal) {
    chunk.notes.forEach(terminal::note);
    unreadable |= chunk.unreadable;
    unanswered |= chunk.unanswered;
  }
}
