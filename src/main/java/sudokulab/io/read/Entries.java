package sudokulab.io.read;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.InputException;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.source.Source;

/**
 * The records of some inputs, in order, read as they are asked for. Any thread may ask, but only
 * one at a time. Whatever goes wrong after opening becomes an {@link Entry.Bad}.
 */
public final class Entries implements AutoCloseable {
  private final List<Source> sources;
  private final ReadOptions options;
  private final Interpreter interpreter;
  private int opened;
  private volatile @Nullable InputReader reader;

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
    this(new ArrayList<>(), options, notes);
    if (Collections.frequency(inputs, "-") > 1) {
      throw new InputException("standard input (-) can be read only once");
    }
    for (String input : inputs) {
      sources.add(Source.of(input, in));
    }
  }

  Entries(List<Source> sources, ReadOptions options, Consumer<String> notes) {
    this.sources = sources;
    this.options = options;
    this.interpreter = new Interpreter(options, notes);
  }

  /** Returns the next record, or null at the end. */
  public @Nullable Entry next() {
    InputReader current = reader;
    RawRecord record = current == null ? null : current.next();
    while (record == null && opened < sources.size()) {
      current = new InputReader(sources.get(opened++), options, false, interpreter::note);
      reader = current;
      if (options.answers()) {
        current.sample(interpreter::entry, interpreter.answers().roles);
      }
      record = current.next();
    }
    return record == null ? null : interpreter.entry(record);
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
    long consumed = 0;
    long total = 0;
    for (Source source : sources) {
      if (source.length() < 0) {
        return -1;
      }
      consumed += source.consumed();
      total += source.length();
    }
    InputReader current = reader;
    long waiting = current == null ? 0 : current.bytesWaiting();
    return total == 0 ? 1 : Math.max(0, Math.min(1, (double) (consumed - waiting) / total));
  }

  @Override
  public void close() {
    InputReader current = reader;
    if (current != null) {
      current.close();
    }
  }
}
