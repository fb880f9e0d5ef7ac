package sudokulab.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.simd.SimdBackend;
import sudokulab.io.read.Entry;

/**
 * Cuts the input into jobs for a {@link Pipeline}. Quick puzzles go in large chunks, which fill the
 * lanes of a batch backend and make locking rare. Slow ones go singly, which keeps every core busy
 * and loses little to Ctrl-C.
 */
public final class Chunks implements Pipeline.Source<List<Entry>> {
  private static final int LARGEST = 4096;
  private static final int GROWTH = 8;
  private static final long AIM_NANOS = 100_000_000;

  private final Supplier<@Nullable Entry> entries;
  private final int smallest;
  private volatile int size;
  private @Nullable Entry ahead;
  private boolean started;
  private volatile boolean single;

  /** Cuts chunks of at least {@code smallest} quick puzzles, where that many stand together. */
  public Chunks(Supplier<@Nullable Entry> entries, int smallest) {
    this.entries = entries;
    this.smallest = smallest;
    this.size = smallest;
  }

  @Override
  public @Nullable List<Entry> next() {
    Entry first = started ? ahead : entries.get();
    if (first == null) {
      return null;
    }
    int wanted = isQuick(first) ? size : 1;
    List<Entry> chunk = new ArrayList<>(wanted);
    chunk.add(first);
    Entry next = entries.get();
    while (next != null && chunk.size() < wanted && isQuick(next)) {
      chunk.add(next);
      next = entries.get();
    }
    ahead = next;
    if (!started) {
      single = chunk.size() == 1 && next == null;
      started = true;
    }
    return chunk;
  }

  /** Returns whether the whole input is one record. It is known from the first chunk on. */
  public boolean isSingle() {
    return single;
  }

  /** Wraps the work on a chunk, so that its time sets the size of the next ones. */
  public <R> Function<List<Entry>, R> paced(Function<List<Entry>, R> work) {
    return chunk -> {
      long start = System.nanoTime();
      R result = work.apply(chunk);
      long fitting = AIM_NANOS * chunk.size() / Math.max(1, System.nanoTime() - start);
      long grown = Math.min(LARGEST, Math.max(size, GROWTH * chunk.size()));
      size = (int) Math.max(smallest, Math.min(grown, fitting));
      return result;
    };
  }

  /** Counting the solutions of a puzzle with too few givens can take all day. */
  private static boolean isQuick(Entry entry) {
    return !(entry instanceof Entry.Good good) || SimdBackend.suitsLanes(good.puzzle());
  }
}
