package sudokulab.io.answers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.Entry;
import sudokulab.io.read.InputReader;
import sudokulab.io.read.Interpreter;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.Source;

/** Reads puzzles in order, each with what is submitted for it in its record or in another file. */
public final class Submissions implements AutoCloseable {
  private final InputReader puzzles;
  private final @Nullable InputReader answers;
  private final Deque<Submission> ready = new ArrayDeque<>();
  private @Nullable SampledInput own;
  private @Nullable AnswerFile file;

  /** Opens the inputs. With no file of answers, each puzzle's own record holds its answer. */
  public Submissions(
      Source first, @Nullable Source second, ReadOptions options, Consumer<String> notes) {
    FieldChoice named = options.choice();
    String answer = second == null ? named.answer() : null;
    var ofPuzzles =
        new FieldChoice(named.puzzle(), answer, named.reference(), named.group(), second != null);
    var ofAnswers = new FieldChoice(null, named.answer(), null, named.group(), false);
    puzzles = new InputReader(first, options.withAnswers(ofPuzzles), false, notes);
    answers =
        second == null
            ? null
            : new InputReader(second, options.withAnswers(ofAnswers), true, notes);
  }

  /** Returns the next puzzle, or null at the end. {@link #take} then has its submission. */
  public @Nullable Entry next() {
    if (own == null) {
      own = new SampledInput(puzzles, new Interpreter(puzzles.records)::entry);
      file = answers == null ? null : new AnswerFile(answers, own);
    }
    SampledInput.Item item = own.next();
    if (item == null) {
      return null;
    }
    Submission beside =
        item.entry() instanceof Entry.Good good
            ? own.answers.read(item.record(), good)
            : Submission.NONE;
    Submission apart = file == null ? null : file.next(item);
    ready.add(apart == null ? beside : beside.withAnswerOf(apart));
    return item.entry();
  }

  /** Returns the submission for the earliest puzzle whose submission was not yet taken. */
  public Submission take() {
    return ready.remove();
  }

  public boolean hasAnswerFile() {
    return answers != null;
  }

  public double fractionRead() {
    return InputReader.fractionRead(List.of(puzzles));
  }

  /** Returns, after the last puzzle, how the two files fail to match, or "". */
  public String mismatch() {
    return file == null ? "" : file.mismatch();
  }

  /** Returns, after the last puzzle, whether an answer that may be wrong was not marked. */
  public boolean skippedAnswer() {
    return (answers == null ? puzzles : answers).records.skippedAnswer();
  }

  @Override
  public void close() {
    Stream.concat(Stream.of(puzzles), Stream.ofNullable(answers)).forEach(InputReader::close);
  }
}
