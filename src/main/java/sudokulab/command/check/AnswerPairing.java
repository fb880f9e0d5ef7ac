package sudokulab.command.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Figures;
import sudokulab.io.InputException;
import sudokulab.io.read.Answers;
import sudokulab.io.read.Entry;
import sudokulab.io.read.role.Submission;
import sudokulab.run.Chunks;
import sudokulab.run.Pipeline;

/** Takes puzzles in chunks, and gives each the next answer, even if either is unreadable. */
final class AnswerPairing implements Pipeline.Source<AnswerPairing.Job> {
  /**
   * Some records, and in step with them what comes with them.
   *
   * @param first whether these are the first of the run
   */
  record Job(List<Entry> entries, List<Submission> answers, boolean first) {}

  private final Chunks chunks;
  private final @Nullable Answers answers;
  private long puzzleCount;
  private long answerCount;
  private @Nullable InputException refusal;

  /** With no file of answers, each puzzle's own record holds its answer. */
  AnswerPairing(Chunks chunks, @Nullable Answers answers) {
    this.chunks = chunks;
    this.answers = answers;
  }

  @Override
  public @Nullable Job next() {
    // Another thread may ask before the run has stopped, and must get no record to mark.
    if (refusal != null) {
      throw refusal;
    }
    try {
      return pair();
    } catch (InputException e) {
      refusal = e;
      throw e;
    }
  }

  private @Nullable Job pair() {
    List<Entry> entries = chunks.next();
    if (entries == null) {
      while (answers != null && answers.next(null) != null) {
        answerCount++;
      }
      return null;
    }
    List<Submission> paired = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      Entry.Good good = entry instanceof Entry.Good readable ? readable : null;
      Submission own = good == null ? Submission.NONE : good.submission();
      Submission apart =
          answers == null
              ? null
              : good != null && chunks.isSingle() ? answers.nextForOnly(good) : answers.next(good);
      answerCount += apart == null ? 0 : 1;
      paired.add(apart == null ? own : own.withAnswerOf(apart));
    }
    puzzleCount += entries.size();
    return new Job(entries, paired, puzzleCount == entries.size());
  }

  boolean expectsAnswers() {
    return answers != null;
  }

  /** Returns, after the last job, how the lengths of the two files differ. */
  Optional<String> mismatch() {
    return answers == null || puzzleCount == answerCount
        ? Optional.empty()
        : Optional.of(
            "the files differ in length: "
                + Figures.plural(puzzleCount, "puzzle")
                + " but "
                + Figures.plural(answerCount, "answer")
                + "; they are paired in order, so any after a gap are with the wrong puzzle");
  }
}
