package sudokulab.backend.worker;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.backend.worker.Messages.Call;
import sudokulab.backend.worker.Messages.Done;
import sudokulab.backend.worker.Messages.Found;
import sudokulab.backend.worker.Messages.Request;
import sudokulab.backend.worker.Messages.SentResult;
import sudokulab.backend.worker.Messages.Step;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * A backend that runs in workers. Whatever it does there, it ends soon after its time limit, and
 * cannot harm this JVM. The times are taken in the worker, so they leave out the messages.
 */
public sealed class WorkerBackend implements Backend, Jvm {
  /** A search that looks at the clock needs a moment to stop. It then keeps its warm worker. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private final WorkerPool workers;
  private final boolean streams;

  private WorkerBackend(String name, Recipe recipe, boolean streams) {
    this.workers = new WorkerPool(name, recipe);
    this.streams = streams;
  }

  /** Makes a backend whose recipe gives a {@link Traceable} one, if it says so. */
  public static Backend of(String name, Recipe recipe, boolean traceable) {
    return traceable ? new Traced(name, recipe) : new WorkerBackend(name, recipe, false);
  }

  /** Makes a backend that sends each solution at once, so that a count survives being killed. */
  public static Backend streaming(String name, Recipe recipe) {
    return new WorkerBackend(name, recipe, true);
  }

  @Override
  public Optional<String> load() {
    return workers.problem();
  }

  @Override
  public boolean worksInBatches() {
    return workers.worksInBatches();
  }

  @Override
  public boolean supports(Rules rules) {
    Request request =
        Request.of(
            Call.SUPPORTS, List.of(new Puzzle(rules, Grid.empty(rules.size()))), Limits.DEFAULT);
    try {
      return workers.call(request, GRACE.multipliedBy(4), other -> {}).results().isEmpty();
    } catch (WorkerProcess.Ended e) {
      // The search will end in the same way, and report it.
      return true;
    }
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    Result result = ask(Call.SEARCH, puzzle, tally.limits(), grid -> {}, Tracer.NONE);
    result.solutions().forEach(solution -> tally.found(() -> solution));
    return result;
  }

  @Override
  public Result solve(Puzzle puzzle, Limits limits) {
    return ask(streams ? Call.LIST : Call.SOLVE_ALL, puzzle, limits, grid -> {}, Tracer.NONE);
  }

  @Override
  public Result list(Puzzle puzzle, Limits limits, Consumer<Grid> listener) {
    return ask(Call.LIST, puzzle, limits, listener, Tracer.NONE);
  }

  /** A batch gets the time of one puzzle. If it needs more, or fails, each puzzle runs alone. */
  @Override
  public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    if (puzzles.size() > 1 && worksInBatches()) {
      try {
        Request request = Request.of(Call.SOLVE_ALL, puzzles, limits);
        return workers.call(request, limits.time().plus(GRACE), other -> {}).results().stream()
            .map(SentResult::result)
            .toList();
      } catch (WorkerProcess.Ended e) {
        // Only single puzzles can show which one is the cause.
      }
    }
    return Backend.super.solveAll(puzzles, limits);
  }

  @Override
  public ProcessorTime processorTime() {
    return workers.call(Messages.JvmCall.PROCESSOR_TIME);
  }

  @Override
  public void collectGarbage() {
    workers.call(Messages.JvmCall.COLLECT_GARBAGE);
  }

  final Result ask(
      Call call, Puzzle puzzle, Limits limits, Consumer<Grid> listener, Tracer tracer) {
    Tally soFar = new Tally(limits);
    try {
      Done done =
          workers.call(
              Request.of(call, List.of(puzzle), limits),
              limits.time().plus(GRACE),
              message -> {
                if (message instanceof Found found) {
                  Grid solution = Grid.of(found.digits());
                  soFar.found(() -> solution);
                  listener.accept(solution);
                } else if (message instanceof Step step) {
                  replay(step, tracer);
                }
              });
      return done.results().get(0).result();
    } catch (WorkerProcess.Ended e) {
      String cause = String.valueOf(e.getMessage());
      if (!e.outOfTime) {
        return Result.error(cause);
      }
      Result cut = soFar.finish(false, 0);
      Effort wholeLimit = new Effort(0, limits.time().toNanos(), 0);
      return Result.of(cut.ending(), cut.count(), cut.solutions(), wholeLimit).withMessage(cause);
    }
  }

  private static void replay(Step step, Tracer tracer) {
    try {
      for (Method method : Tracer.class.getMethods()) {
        if (method.getName().equals(step.method())) {
          method.invoke(tracer, step.arguments());
        }
      }
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static final class Traced extends WorkerBackend implements Traceable {
    Traced(String name, Recipe recipe) {
      super(name, recipe, false);
    }

    @Override
    public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
      return ask(Call.TRACE, puzzle, tally.limits(), grid -> tally.found(() -> grid), tracer);
    }
  }
}
