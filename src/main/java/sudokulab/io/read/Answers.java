package sudokulab.io.read;

import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Origin;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.role.Submission;
import sudokulab.io.read.source.Source;

/**
 * The answers in one input, in order. A verdict in place of a grid, as {@code solve} prints it,
 * keeps its place.
 */
public final class Answers implements AutoCloseable {
  private final Interpreter interpreter;
  private final InputReader reader;
  private final String name;
  private boolean sampled;
  private boolean whole;

  Answers(Source source, ReadOptions options, Consumer<String> notes) {
    this.name = source.name();
    this.interpreter = new Interpreter(options, notes);
    this.reader = new InputReader(source, options.withAnswers(), true, interpreter::note);
  }

  /** Opens an input as {@link Entries} does. */
  public Answers(String input, InputStream in, ReadOptions options, Consumer<String> notes) {
    this(Source.of(input, in), options, notes);
  }

  /** Returns the next answer, or null at the end. The puzzle tells what to look for in prose. */
  public @Nullable Submission next(Entry.@Nullable Good puzzle) {
    if (!sampled) {
      sampled = true;
      reader.sample(record -> interpreter.answer(record, puzzle), interpreter.answers().roles);
    }
    RawRecord record = whole ? null : reader.next();
    return record == null ? null : interpreter.answer(record, puzzle);
  }

  /**
   * Returns the answer to the one puzzle there is. A text in prose is then one reply as a whole.
   */
  public @Nullable Submission nextForOnly(Entry.Good puzzle) {
    reader.keepText();
    Submission first = next(puzzle);
    String text = reader.text();
    if (first == null || interpreter.answers().roles.sawNames() || !Prose.isReply(text)) {
      return first;
    }
    whole = true;
    Value reply =
        new Value(Value.Kind.OBJECT, 1, "", List.of("reply"), List.of(Value.scalar(1, text)));
    RawRecord record =
        new RawRecord.Written(new Origin(name, 1), reply, List.of(), StatedRules.NOTHING, "");
    return Submission.of(interpreter.answer(record, puzzle).answer());
  }

  @Override
  public void close() {
    reader.close();
  }
}
