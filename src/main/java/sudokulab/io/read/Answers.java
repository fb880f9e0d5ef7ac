package sudokulab.io.read;

import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.source.Source;

/**
 * The answers in one input, in order. A verdict in place of a grid, as {@code solve} prints it,
 * keeps its place.
 */
public final class Answers implements AutoCloseable {
  private final Interpreter interpreter;
  private final InputReader reader;
  private boolean sampled;

  Answers(Source source, ReadOptions options, Consumer<String> notes) {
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
      reader.sample(record -> interpreter.answer(record, puzzle), interpreter.answers.roles);
    }
    RawRecord record = reader.next();
    return record == null ? null : interpreter.answer(record, puzzle);
  }

  @Override
  public void close() {
    reader.close();
  }
}
