package sudokulab.backend.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import sudokulab.backend.bitboard.BandCounter;
import sudokulab.backend.bitboard.BandSearch;
import sudokulab.backend.bitboard.CountCache;
import sudokulab.grid.Grid;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Counts within the limits. A count that proves long starts again with a larger cache, and is
 * shared out among any spare threads.
 */
final class Counting {
  /** Such a cache stays within the processor's own. */
  private static final int SMALL_CACHE_BITS = 11;

  /** For each thread. */
  private static final int LARGE_CACHE_BITS = 16;

  private static final int SHORT_GUESSES = 50_000;

  /**
   * Where solutions are scarcer, the plain search does better, as it chooses its guesses freely.
   */
  private static final int MOST_GUESSES_EACH = 8;

  private final Semaphore spareThreads;
  private final AtomicLong underWay = new AtomicLong();

  Counting(int threads) {
    spareThreads = new Semaphore(threads - 1);
  }

  /** Returns a counter for one thread to pass to {@link #count}, for any number of puzzles. */
  static BandCounter newCounter() {
    return new BandCounter(new CountCache(SMALL_CACHE_BITS, false), 0, 1);
  }

  /** Returns the solutions that the long counts under way have found. */
  long underWay() {
    return underWay.get();
  }

  /** The solutions that are kept depend neither on the threads nor on what the cache holds. */
  Result count(Grid givens, Limits limits, BandCounter counter) {
    Tally tally = new Tally(limits);
    int kept = (int) Math.min(limits.kept(), limits.solutions());
    // Counting by bands pays only where a guess leads to many solutions.
    LongPredicate pays = count -> count * MOST_GUESSES_EACH >= counter.guesses();
    LongPredicate wanted = count -> count < limits.solutions() && !tally.outOfTime();
    LongPredicate isShort = count -> counter.guesses() < SHORT_GUESSES;
    boolean exhausted = counter.run(givens, kept, wanted.and(pays).and(isShort));
    List<Grid> solutions = counter.solutions();
    AtomicLong total = new AtomicLong();
    AtomicLong guesses = new AtomicLong(counter.guesses());
    boolean unfinished = !exhausted && wanted.test(counter.count());
    if (unfinished) {
      boolean onlyCountingIsLeft = solutions.size() == kept;
      if (onlyCountingIsLeft && pays.test(counter.count())) {
        exhausted = countLong(givens, tally, total, guesses);
      } else {
        Result listed = BandSearch.run(givens, tally, Long.MAX_VALUE, null);
        solutions = listed.solutions().size() > solutions.size() ? listed.solutions() : solutions;
        exhausted = listed.exhausted();
        total.set(listed.count());
        guesses.addAndGet(listed.effort().nodes());
      }
    }
    long count = Math.max(counter.count(), total.get());
    Ending early = exhausted ? Ending.EXHAUSTED : Ending.OUT_OF_TIME;
    return Result.of(
        count >= limits.solutions() ? Ending.ENOUGH : early,
        Math.min(count, limits.solutions()),
        solutions,
        tally.finish(exhausted, guesses.get()).effort());
  }

  private boolean countLong(Grid givens, Tally tally, AtomicLong total, AtomicLong guesses) {
    int parts = 1 + spareThreads.drainPermits();
    AtomicBoolean interrupted = new AtomicBoolean();
    LongPredicate wanted =
        count -> count < tally.limits().solutions() && !tally.outOfTime() && !interrupted.get();
    try {
      int doublings = Integer.numberOfTrailingZeros(Integer.highestOneBit(parts));
      CountCache cache = new CountCache(LARGE_CACHE_BITS + doublings, parts > 1);
      List<CompletableFuture<Boolean>> others = new ArrayList<>();
      for (int i = 1; i < parts; i++) {
        BandCounter counter = new BandCounter(cache, i, parts);
        others.add(
            CompletableFuture.supplyAsync(
                () -> countPart(counter, givens, wanted, total, guesses),
                task -> new Thread(task, "count").start()));
      }
      BandCounter counter = new BandCounter(cache, 0, parts);
      boolean exhausted = countPart(counter, givens, wanted, total, guesses);
      for (CompletableFuture<Boolean> other : others) {
        exhausted &= await(other, interrupted);
      }
      return exhausted;
    } finally {
      underWay.addAndGet(-total.get());
      spareThreads.release(parts - 1);
    }
  }

  /** Waiting clears this thread's interrupt, which the other parts would then never see. */
  private static boolean await(CompletableFuture<Boolean> part, AtomicBoolean interrupted) {
    try {
      return part.get();
    } catch (InterruptedException e) {
      interrupted.set(true);
      Thread.currentThread().interrupt();
      return part.join();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private boolean countPart(
      BandCounter counter,
      Grid givens,
      LongPredicate wanted,
      AtomicLong total,
      AtomicLong guesses) {
    AtomicLong reported = new AtomicLong();
    LongConsumer report =
        count -> {
          long more = count - reported.getAndSet(count);
          underWay.addAndGet(more);
          total.addAndGet(more);
        };
    LongPredicate goesOn =
        count -> {
          report.accept(count);
          return wanted.test(total.get());
        };
    boolean exhausted = counter.run(givens, 0, goesOn);
    report.accept(counter.count());
    guesses.addAndGet(counter.guesses());
    return exhausted;
  }
}
