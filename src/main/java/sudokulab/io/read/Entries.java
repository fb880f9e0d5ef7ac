package sudokulab.io.read;

import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.InputException;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.Source;

/**
 * The records of some inputs, in order, read as they are asked for. Any thread may ask, but only
 * one at a time. Whatever goes wrong after opening becomes an {@link Entry.Bad}.
 */
public final class Entries implements AutoCloseable {
  private final List<InputReader> inputs;
  private int current;
  private @Nullable Interpreter interpreter;

  /** Opens inputs with the default options, and drops any notes. */
  public Entries(List<String> inputs, InputStream in) {
    this(inputs, in, ReadOptions.DEFAULT, note -> {});
  }

  /**
   * Opens files, {@code -} for {@code in}, or puzzles given as text.
   *
   * @throws InputException if a file is missing or cannot be read
   */
  public Entries(List<String> inputs, InputStream in, ReadOptions options, Consumer<String> notes) {
    this(inputs.stream().map(input -> Source.of(input, in)).toList(), options, notes);
    if (Collections.frequency(inputs, "-") > 1) {
      throw new InputException("standard input (-) can be read only once");
    }
  }

  Entries(List<Source> sources, ReadOptions options, Consumer<String> notes) {
    inputs = sources.stream().map(each -> new InputReader(each, options, false, notes)).toList();
  }

  /** Returns the next record, or null at the end. */
  public @Nullable Entry next() {
    for (; current < inputs.size(); current++, interpreter = null) {
      RawRecord record = inputs.get(current).next();
      if (record != null) {
        interpreter =
            interpreter == null ? new Interpreter(inputs.get(current).records) : interpreter;
        return interpreter.entry(record);
      }
    }
    return null;
  }

  /** Returns the one puzzle that the inputs must hold, or throws {@link InputException}. */
  public Entry.Good only() {
    Entry first = next();
    return only(first, first instanceof Entry.Good ? next() : null, "");
  }

  /** Does the same, given the first two records, and advice for the case that both are puzzles. */
  public static Entry.Good only(@Nullable Entry first, @Nullable Entry next, String advice) {
    Entry second = first instanceof Entry.Good ? next : first;
    if (second instanceof Entry.Bad bad) {
      throw new InputException(bad.message());
    }
    if (first instanceof Entry.Good good && second == null) {
      return good;
    }
    throw new InputException(
        second == null
            ? "no puzzle was given"
            : second.origin() + ": found a second puzzle, expected only one" + advice);
  }

  /** Returns roughly how much of the input has been read, from 0 to 1, or -1 if that is unknown. */
  public double fractionRead() {
    return InputReader.fractionRead(inputs);
  }

  @Override
  public void close() {
    inputs.forEach(InputReader::close);
  }
}
