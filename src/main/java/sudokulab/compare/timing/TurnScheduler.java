package sudokulab.compare.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.backend.worker.Jvm;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Tasks;
import sudokulab.compare.model.Trial;
import sudokulab.run.Pipeline;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;

/**
 * Times the backends on a stream of puzzles.
 *
 * <p>The puzzles are read in chunks. Within a chunk, the backend that is furthest behind always
 * takes the next short turn. So drift on the machine hits all alike, and each puzzle is judged and
 * handed on soon after its first solve. A batch backend covers the chunk in one turn.
 */
public final class TurnScheduler {
  private static final int LARGEST_CHUNK = 4096;

  /** Nothing is known of another program's speed at first, and a batch yields nothing halfway. */
  private static final int SMALLEST_CHUNK = 128;

  private static final long BATCH_NANOS = 10_000_000_000L;

  /** Bounds the memory of a chunk, whose every run has its own grids. */
  private static final int CHUNK_CELLS = 10 * LARGEST_CHUNK * 81;

  private final List<Backend> backends;
  private final Plan plan;
  private final Tasks tasks;
  private final Machine machine;
  private final BiConsumer<Integer, Result> results;
  private final Consumer<Trial> sink;
  private final WarmUp warmUp;
  private final Queue<PendingPuzzle> unjudged = new ConcurrentLinkedQueue<>();
  private final List<BackendRun> runs = new ArrayList<>();
  private @Nullable Task ahead;

  /** The chunk that the slowest batch since the last chunk would cover in {@link #BATCH_NANOS}. */
  private final AtomicLong fittingChunk = new AtomicLong(LARGEST_CHUNK);

  private TurnScheduler(
      List<Backend> backends,
      Plan plan,
      Tasks tasks,
      Machine machine,
      BiConsumer<Integer, Result> results,
      Consumer<Trial> sink) {
    this.backends = backends;
    this.plan = plan;
    this.tasks = tasks;
    this.machine = machine;
    this.results = results;
    this.sink = sink;
    this.warmUp = new WarmUp(backends, plan);
    if (backends.stream().anyMatch(b -> b instanceof OutOfProcess && b.worksInBatches())) {
      fittingChunk.set(SMALLEST_CHUNK);
    }
  }

  /**
   * Hands the sink a trial for each task, in order. After an interrupt it still gets those that
   * every backend had finished, unless their checks would take long.
   */
  public static void run(
      List<Backend> backends,
      Plan plan,
      Tasks tasks,
      Machine machine,
      BiConsumer<Integer, Result> results,
      Consumer<Trial> sink)
      throws InterruptedException {
    TurnScheduler scheduler = new TurnScheduler(backends, plan, tasks, machine, results, sink);
    try {
      Pipeline.run(
          plan.threads(),
          scheduler::furthestBehind,
          scheduler::takeTurn,
          run -> scheduler.judgeFinished(puzzle -> true));
    } catch (InterruptedException e) {
      scheduler.judgeFinished(PendingPuzzle::isQuickToJudge);
      throw e;
    }
  }

  private @Nullable BackendRun furthestBehind() {
    if (runs.stream().allMatch(run -> run.remaining() == 0) && !startChunk()) {
      return null;
    }
    return Collections.max(runs, Comparator.comparingInt(BackendRun::remaining));
  }

  private boolean startChunk() {
    List<PendingPuzzle> chunk = readChunk();
    List<PendingPuzzle> open = chunk.stream().filter(puzzle -> !puzzle.finished()).toList();
    if (!open.isEmpty() && !plan.warmUp().isZero()) {
      warmUp.before(open.get(0).file(), open.stream().flatMap(PendingPuzzle::forms).toList());
      // Else the garbage of reading and judging is collected on some backend's clock.
      backends.stream().map(Jvm::of).distinct().forEach(Jvm::collectGarbage);
    }
    unjudged.addAll(chunk);
    runs.clear();
    for (int run = 0; run < plan.repeat(); run++) {
      for (int backend = 0; backend < backends.size(); backend++) {
        runs.add(new BackendRun(backends.get(backend), backend, run, open, results));
      }
    }
    return !chunk.isEmpty();
  }

  /** A chunk stays within one file, because a batch's time is shared among all its puzzles. */
  private List<PendingPuzzle> readChunk() {
    List<PendingPuzzle> chunk = new ArrayList<>();
    long size = Math.max(SMALLEST_CHUNK, fittingChunk.getAndSet(LARGEST_CHUNK));
    long cells = 0;
    Task task = ahead == null ? tasks.next() : ahead;
    String file = task == null ? "" : task.origin().source();
    while (task != null
        && task.origin().source().equals(file)
        && chunk.size() < size
        && cells < CHUNK_CELLS) {
      chunk.add(new PendingPuzzle(task, plan, backends.size()));
      cells += (long) task.puzzle().rules().cellCount() * plan.repeat();
      task = tasks.next();
    }
    ahead = task;
    return chunk;
  }

  private BackendRun takeTurn(BackendRun run) {
    long start = System.nanoTime();
    int solved = run.remaining() == 0 ? 0 : run.takeTurn(plan.limits());
    if (run.worksInBatches() && solved > 0) {
      long fitting = BATCH_NANOS * solved / Math.max(1, System.nanoTime() - start);
      fittingChunk.accumulateAndGet(fitting, Math::min);
    }
    return run;
  }

  private synchronized void judgeFinished(Predicate<PendingPuzzle> wanted) {
    while (!unjudged.isEmpty()
        && unjudged.element().finished()
        && wanted.test(unjudged.element())) {
      // If an interrupt stops the judging, the puzzle must stay, so that no later one is handed on.
      Trial trial = unjudged.element().judge(machine);
      unjudged.remove();
      sink.accept(trial);
    }
  }
}
