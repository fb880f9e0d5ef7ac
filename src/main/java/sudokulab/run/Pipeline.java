package sudokulab.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes jobs from a source, works on several at once, and hands the results to a sink in the order
 * of the source.
 *
 * <p>Each worker reads, works and writes in turn, so N threads use N cores and none is set aside
 * for input or output. The source and the sink are each called by one thread at a time. The calling
 * thread only waits, which lets it answer an interrupt at once whatever the workers are stuck in.
 */
public final class Pipeline<J, R> {
  /** How far the workers may run ahead of a slow job. It bounds the memory used. */
  private static final int JOBS_PER_THREAD = 4;

  private static final long PATIENCE_MILLIS = 3000;

  /** General searches recurse once per guess, and a 64x64 grid can be 4,096 guesses deep. */
  private static final long STACK_BYTES = 16L << 20;

  /** Gives out the jobs. */
  @FunctionalInterface
  public interface Source<J> {
    /** Returns the next job, or null at the end, after which it is not called again. */
    @Nullable J next();
  }

  private final Source<J> source;
  private final Function<J, R> work;
  private final Consumer<R> sink;
  private final Semaphore room;
  private final AtomicInteger running;
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();

  private final Object reading = new Object();
  private final AtomicLong taken = new AtomicLong();
  private boolean drained;

  private final ReentrantLock writing = new ReentrantLock();
  private final Condition arrived = writing.newCondition();
  private final Map<Long, R> waiting = new HashMap<>();
  private long delivered;

  private Pipeline(int threads, Source<J> source, Function<J, R> work, Consumer<R> sink) {
    this.source = source;
    this.work = work;
    this.sink = sink;
    this.room = new Semaphore(threads * JOBS_PER_THREAD);
    this.running = new AtomicInteger(threads);
  }

  /**
   * Runs until the source is drained. An exception from any of the three parts ends the run and is
   * thrown on. After an interrupt the sink gets nothing more, so a search that was cut short never
   * passes for one that timed out.
   */
  public static <J, R> void run(
      int threads, Source<J> source, Function<J, R> work, Consumer<R> sink)
      throws InterruptedException {
    new Pipeline<>(threads, source, work, sink).await(threads);
  }

  /** Runs likewise, but after an interrupt hands the next result, which was cut short, apart. */
  public static <J, R> void run(
      int threads, Source<J> source, Function<J, R> work, Consumer<R> sink, Consumer<R> cutShort)
      throws InterruptedException {
    Pipeline<J, R> pipeline = new Pipeline<>(threads, source, work, sink);
    try {
      pipeline.await(threads);
    } catch (InterruptedException e) {
      pipeline.deliverLast(cutShort);
      throw e;
    }
  }

  private void deliverLast(Consumer<R> cutShort) throws InterruptedException {
    if (writing.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
      try {
        long left = TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
        while (taken.get() > delivered && !waiting.containsKey(delivered) && left > 0) {
          left = arrived.awaitNanos(left);
        }
        if (waiting.containsKey(delivered)) {
          cutShort.accept(waiting.remove(delivered));
        }
      } finally {
        writing.unlock();
      }
    }
  }

  private void await(int threads) throws InterruptedException {
    List<Thread> workers = new ArrayList<>();
    for (int i = 1; i <= threads; i++) {
      Thread worker = new Thread(null, this::workUntilDone, "worker-" + i, STACK_BYTES);
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    try {
      end.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      end.complete(false);
      waitForSink();
      workers.forEach(Thread::interrupt);
    }
  }

  /** The wait is bounded because the sink may be stuck on a pipe that nobody reads. */
  private void waitForSink() throws InterruptedException {
    if (writing.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
      writing.unlock();
    }
  }

  private void workUntilDone() {
    try {
      boolean more = true;
      while (more && !end.isDone()) {
        room.acquire();
        more = workOnce();
      }
      room.release();
      if (running.decrementAndGet() == 0) {
        end.complete(true);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
  }

  private boolean workOnce() {
    J job;
    long position;
    synchronized (reading) {
      job = drained ? null : source.next();
      if (job == null) {
        drained = true;
        return false;
      }
      position = taken.getAndIncrement();
    }
    deliver(position, work.apply(job));
    return true;
  }

  private void deliver(long position, R result) {
    writing.lock();
    try {
      waiting.put(position, result);
      arrived.signal();
      while (!end.isDone() && waiting.containsKey(delivered)) {
        sink.accept(waiting.remove(delivered));
        delivered++;
        room.release();
      }
    } finally {
      writing.unlock();
    }
  }
}
