package sudokulab.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.formats.Entries;
import sudokulab.formats.Entry;
import sudokulab.grid.Rules;

/**
 * Cuts the input into jobs for a {@link Pipeline}. Quick puzzles go in large chunks, which fill the
 * lanes of a batch backend and make locking rare. Slow ones go singly, which keeps every core busy
 * and loses little to Ctrl-C.
 */
public final class Chunks implements Pipeline.Source<List<Entry>> {
  private static final int LARGEST = 4096;
  private static final long AIM_NANOS = 100_000_000;

  /** Any other puzzle may take a million times as long as a classic 9x9, so it ends its chunk. */
  private static final Rules QUICK = Rules.classic(9);

  private final Entries entries;
  private final int smallest;
  private volatile int size;

  /** Cuts chunks of at least {@code smallest} quick puzzles. */
  public Chunks(Entries entries, int smallest) {
    this.entries = entries;
    this.smallest = smallest;
    this.size = smallest;
  }

  @Override
  public @Nullable List<Entry> next() {
    int wanted = size;
    List<Entry> chunk = new ArrayList<>(wanted);
    while (chunk.size() < wanted) {
      Entry entry = entries.next();
      if (entry == null) {
        break;
      }
      chunk.add(entry);
      if (entry instanceof Entry.Good good && !good.puzzle().rules().equals(QUICK)) {
        break;
      }
    }
    return chunk.isEmpty() ? null : chunk;
  }

  /** Wraps the work on a chunk, so that its time sets the size of the next ones. */
  public <R> Function<List<Entry>, R> paced(Function<List<Entry>, R> work) {
    return chunk -> {
      long start = System.nanoTime();
      R result = work.apply(chunk);
      long fitting = AIM_NANOS * chunk.size() / Math.max(1, System.nanoTime() - start);
      size = (int) Math.max(smallest, Math.min(Math.min(LARGEST, 4L * chunk.size()), fitting));
      return result;
    };
  }
}
