package sudokulab.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;
import sudokulab.compare.report.ReportBuilder;
import sudokulab.compare.stats.Comparison;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.report.Format;
import sudokulab.io.report.Renderer;
import sudokulab.io.report.Report;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Backends that claim what a test tells them to, at a cost that it sets. */
public final class Fakes {
  /** Two solutions are sought, for a second. */
  public static final Limits LIMITS = Plan.LIMITS.withTime(Duration.ofSeconds(1));

  private Fakes() {}

  /** Returns a plan with no warm-up, so that a backend is called only when it is timed. */
  public static Plan plan(int repeat, boolean shuffle) {
    return new Plan(LIMITS, 7, repeat, shuffle, 0, 1, Duration.ZERO);
  }

  /** Returns the right result, claiming a quarter of so many microseconds for the model. */
  public static Result right(Puzzle puzzle, long micros) {
    Result real = Backends.named("mrv").solve(puzzle, LIMITS.withTime(Duration.ofMinutes(1)));
    return Result.of(
        real.ending(), real.count(), real.solutions(), new Effort(250 * micros, 750 * micros, 10));
  }

  /** Returns a backend that answers with a function. */
  public static NamedBackend answering(String name, Function<Puzzle, Result> answer) {
    return NamedBackend.of(name, (puzzle, tally) -> answer.apply(puzzle));
  }

  /** Returns a backend that is right, and takes these times in turn. */
  public static NamedBackend taking(String name, long... micros) {
    AtomicInteger calls = new AtomicInteger();
    return answering(
        name, puzzle -> right(puzzle, micros[calls.getAndIncrement() % micros.length]));
  }

  /**
   * Returns a backend that takes 1 µs to be right, except that it gives a result for one puzzle.
   */
  public static NamedBackend except(String name, String puzzle, Result result) {
    return answering(
        name, asked -> asked.equals(Samples.puzzle(puzzle)) ? result : right(asked, 1));
  }

  /** Returns a backend whose solutions have their first two cells swapped. */
  public static NamedBackend swapping(String name) {
    return answering(
        name,
        puzzle -> {
          Grid grid = right(puzzle, 1).solutions().get(0);
          Grid swapped = grid.with(0, grid.digit(1)).with(1, grid.digit(0));
          return Result.of(Ending.EXHAUSTED, 1, List.of(swapped), new Effort(0, 1000, 0));
        });
  }

  /** Returns the result of giving up at once. */
  public static Result timeOut() {
    return Result.of(Ending.OUT_OF_TIME, 0, List.of(), Effort.NONE);
  }

  /** Reads classic puzzles. */
  public static List<Puzzle> puzzles(String... lines) {
    return Arrays.stream(lines).map(Samples::puzzle).toList();
  }

  /** Compares backends in one run. */
  public static Comparison compare(List<Puzzle> puzzles, NamedBackend... backends) {
    return compare(plan(1, false), puzzles, trial -> {}, backends);
  }

  /** Compares backends, and passes the trials on. */
  public static Comparison compare(
      Plan plan, List<Puzzle> puzzles, Consumer<Trial> sink, NamedBackend... backends) {
    Observer observer =
        new Observer() {
          @Override
          public void trial(Trial trial) {
            sink.accept(trial);
          }
        };
    return new ComparisonRun(List.of(backends), plan).run(puzzles, observer);
  }

  /** Compares backends, and returns the report. */
  public static String report(
      Format format, Plan plan, List<Puzzle> puzzles, NamedBackend... backends) {
    StringBuilder rows = new StringBuilder();
    Setup setup = new ComparisonRun(List.of(backends), plan).setup();
    ReportBuilder builder = new ReportBuilder(setup, Set.of(format), rows::append);
    Report report = builder.report(compare(plan, puzzles, builder::trial, backends), null);
    return rows + Renderer.of(format, false).render(report);
  }

  /** Another program that filters a batch: it seeks one solution, and takes 5 ms to start. */
  public static final class Filter implements Backend, OutOfProcess {
    /** The size of each batch that it was given. */
    public final List<Integer> batches = new ArrayList<>();

    @Override
    public Result search(Puzzle puzzle, Tally tally) {
      Result right = right(puzzle, 2);
      return Result.of(Ending.ENOUGH, 1, right.solutions().subList(0, 1), right.effort());
    }

    @Override
    public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
      batches.add(puzzles.size());
      return Backend.super.solveAll(puzzles, limits);
    }

    @Override
    public boolean worksInBatches() {
      return true;
    }

    @Override
    public Duration startUp() {
      return Duration.ofMillis(5);
    }
  }
}
