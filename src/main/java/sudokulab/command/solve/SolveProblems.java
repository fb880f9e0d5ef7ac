package sudokulab.command.solve;

import java.util.ArrayList;
import java.util.List;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entry;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * What went amiss in a run, or in one chunk of it: the notes to show, and why it is not a success.
 */
public final class SolveProblems {
  /** A note, and whether the record's answer says the same. */
  private record Note(String text, boolean inAnswer) {}

  private final List<Note> notes = new ArrayList<>();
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
    notes.add(new Note(entry.message(), true));
  }

  void add(Entry.Good entry, Result result) {
    if (result.ending() == Ending.OUT_OF_TIME) {
      unanswered = true;
      notes.add(new Note(entry.origin() + ": time ran out; --timeout allows more", false));
    } else if (!result.verdict().isDecided()) {
      unanswered = true;
      notes.add(new Note(entry.origin() + ": " + AnswerWriter.verdict(result), true));
    } else if (result.verdict() == Verdict.SOLVED && !result.message().isEmpty()) {
      // A line with only a solution would read as "unique", and a list as complete.
      notes.add(new Note(entry.origin() + ": " + AnswerWriter.verdict(result), false));
    } else if (result.verdict() != Verdict.UNIQUE) {
      entry
          .hint(result.verdict())
          .ifPresent(hint -> notes.add(new Note(entry.origin() + ": " + hint, false)));
    }
  }

  void addUnanswered(Entry.Good entry, String problem) {
    unanswered = true;
    notes.add(new Note(entry.origin() + ": " + problem, false));
  }

  /** Shows the notes of a chunk, but none twice in one place, and keeps only its flags. */
  void absorb(SolveProblems chunk, Terminal terminal, Output out) {
    for (Note note : chunk.notes) {
      if (!note.inAnswer() || !out.isAmongNotes()) {
        terminal.note(note.text());
      }
    }
    unreadable |= chunk.unreadable;
    unanswered |= chunk.unanswered;
  }
}
