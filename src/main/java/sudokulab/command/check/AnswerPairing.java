package sudokulab.command.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.InputException;
import sudokulab.io.answers.Submission;
import sudokulab.io.answers.Submissions;
import sudokulab.io.read.Entry;
import sudokulab.run.Chunks;
import sudokulab.run.Pipeline;

/** Takes puzzles in chunks, each with what was submitted for it. */
final class AnswerPairing implements Pipeline.Source<AnswerPairing.Job> {
  /**
   * Some records, and in step with them what comes with them.
   *
   * @param first whether these are the first of the run
   */
  record Job(List<Entry> entries, List<Submission> answers, boolean first) {}

  private final Chunks chunks;
  private final Submissions submissions;
  private long count;
  private @Nullable InputException refusal;

  AnswerPairing(Chunks chunks, Submissions submissions) {
    this.chunks = chunks;
    this.submissions = submissions;
  }

  @Override
  public @Nullable Job next() {
    // Another thread may ask before the run has stopped, and must get no record to mark.
    if (refusal != null) {
      throw refusal;
    }
    try {
      List<Entry> entries = chunks.next();
      return entries == null
          ? null
          : new Job(
              entries, entries.stream().map(entry -> submissions.take()).toList(), count++ == 0);
    } catch (InputException e) {
      refusal = e;
      throw e;
    }
  }
}
