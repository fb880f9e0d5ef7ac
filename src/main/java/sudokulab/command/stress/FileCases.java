package sudokulab.command.stress;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;

/** The puzzles of the user's own files, for a run that tries those in place of seeded ones. */
public final class FileCases implements Iterator<StressCase> {
  private final Entries entries;
  private final Consumer<String> onBadRecord;
  private @Nullable StressCase next;
  private boolean ended;

  /** Passes the message of each bad record to the consumer, and goes on. */
  public FileCases(Entries entries, Consumer<String> onBadRecord) {
    this.entries = entries;
    this.onBadRecord = onBadRecord;
  }

  @Override
  public boolean hasNext() {
    while (next == null && !ended) {
      Entry entry = entries.next();
      ended = entry == null;
      if (entry instanceof Entry.Good good) {
        next = new StressCase(good.puzzle(), good.origin().toString());
      } else if (entry instanceof Entry.Bad bad) {
        onBadRecord.accept(bad.message());
      }
    }
    return next != null;
  }

  @Override
  public StressCase next() {
    StressCase trial = hasNext() ? next : null;
    if (trial == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return trial;
  }
}
