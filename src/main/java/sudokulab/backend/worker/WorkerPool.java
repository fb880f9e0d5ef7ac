package sudokulab.backend.worker;

import java.lang.ref.Cleaner;
import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.worker.Messages.Done;
import sudokulab.backend.worker.Messages.Request;

/** The workers of one backend: one for each thread that calls it, and a new one for each killed. */
final class WorkerPool {
  /** A backend that ends its JVM this often before its first answer is not started again. */
  private static final int MOST_CRASHES = 10;

  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Cleaner CLEANER = Cleaner.create();

  private final Recipe recipe;
  private final PrintedLines printed;
  private final Deque<WorkerProcess> idle = new ConcurrentLinkedDeque<>();
  private final AtomicInteger crashes = new AtomicInteger();
  private volatile boolean answered;
  private volatile boolean loaded;
  private volatile boolean worksInBatches;
  private volatile @Nullable String problem;

  WorkerPool(String name, Recipe recipe) {
    this.recipe = recipe;
    this.printed = new PrintedLines(name);
    // Workers end with this JVM. A program that drops the backend earlier gets rid of them too.
    Deque<WorkerProcess> left = idle;
    CLEANER.register(this, () -> left.forEach(WorkerProcess::kill));
  }

  /** Starts the first worker, and returns why the backend cannot run, if it cannot. */
  synchronized Optional<String> problem() {
    if (!loaded) {
      try {
        WorkerProcess first = WorkerProcess.start(recipe, printed::follow);
        worksInBatches = first.worksInBatches();
        idle.push(first);
      } catch (WorkerProcess.Ended e) {
        if (Thread.currentThread().isInterrupted()) {
          return Optional.empty();
        }
        problem = "could not be loaded: " + e.getMessage();
      }
      loaded = true;
    }
    return Optional.ofNullable(problem);
  }

  boolean worksInBatches() {
    return problem().isEmpty() && worksInBatches;
  }

  /** Has a worker answer a request. The time begins when the worker is ready. */
  Done call(Request request, Duration time, Consumer<Object> listener) throws WorkerProcess.Ended {
    try {
      WorkerProcess worker = take();
      Done done = worker.call(request, time, Done.class, listener);
      idle.push(worker);
      answered |= request.call() != Messages.Call.SUPPORTS;
      return done;
    } catch (WorkerProcess.Ended e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new WorkerProcess.Ended("", true);
      }
      if (!e.outOfTime
          && !answered
          && problem == null
          && crashes.incrementAndGet() >= MOST_CRASHES) {
        problem = "failed many times and was not run again; the last time, it " + e.getMessage();
      }
      throw e;
    }
  }

  /** Calls the JVM of the worker that would get the next puzzle. */
  ProcessorTime call(Messages.JvmCall call) {
    WorkerProcess worker = idle.poll();
    try {
      if (worker != null) {
        ProcessorTime time = worker.call(call, PATIENCE, ProcessorTime.class, other -> {});
        idle.push(worker);
        return time;
      }
    } catch (WorkerProcess.Ended e) {
      // The next puzzle gets a new worker.
    }
    return ProcessorTime.NO_JVM;
  }

  private WorkerProcess take() throws WorkerProcess.Ended {
    Optional<String> refusal = Thread.currentThread().isInterrupted() ? Optional.of("") : problem();
    if (refusal.isPresent()) {
      throw new WorkerProcess.Ended(refusal.get(), false);
    }
    WorkerProcess worker = idle.poll();
    // An idle worker may have been killed from outside, which is no fault of the next puzzle.
    return worker == null || !worker.isAlive()
        ? WorkerProcess.start(recipe, printed::follow)
        : worker;
  }
}
