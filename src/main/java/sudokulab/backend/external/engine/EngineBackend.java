package sudokulab.backend.external.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Build;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.external.SingleRun;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** An outside engine as a backend. It is tried on a tiny puzzle when it is first needed. */
final class EngineBackend implements Backend, OutOfProcess {
  private static final Duration LONGEST_START = Duration.ofSeconds(5);

  /** A quick program gets more runs, because this JVM is itself slow at starting the first few. */
  private static final int FEWEST_START_UP_RUNS = 3;

  private static final int MOST_START_UP_RUNS = 20;
  private static final long START_UP_NANOS = 400_000_000;

  /** It has two solutions. */
  private static final Puzzle TINY =
      Puzzle.classic(Grid.of(0, 2, 0, 4, 0, 4, 0, 2, 2, 1, 4, 3, 4, 3, 2, 1));

  /**
   * What the tiny puzzle has shown.
   *
   * @param lists whether one run can list several solutions, and say that there are no more
   * @param timesItself whether it reports its own time
   * @param problem why it cannot run, if it cannot
   */
  record Habits(Duration startUp, boolean lists, boolean timesItself, Optional<String> problem) {
    static final Habits UNKNOWN = new Habits(Duration.ZERO, false, false, Optional.empty());

    static Habits broken(String problem) {
      return new Habits(Duration.ZERO, false, false, Optional.of(problem));
    }
  }

  private final ShellCommand command;
  private final Language language;
  private @Nullable Habits habits;

  EngineBackend(ShellCommand command, Language language) {
    this.command = command;
    this.language = language;
  }

  @Override
  public Optional<String> load() {
    return habits().problem();
  }

  @Override
  public Duration startUp() {
    return habits().startUp();
  }

  @Override
  public Optional<String> protocol() {
    return Optional.of(language.protocol());
  }

  @Override
  public boolean buildsModelHere() {
    return !habits().timesItself();
  }

  @Override
  public boolean supports(Rules rules) {
    return language.supports(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return supports(puzzle.rules())
        ? new EngineSearch(command, language, habits(), tally).run(puzzle)
        : Result.unsupportedRules(puzzle.rules());
  }

  private synchronized Habits habits() {
    try {
      if (habits == null) {
        Optional<String> broken = Build.run(command);
        habits = broken.isPresent() ? Habits.broken(broken.get()) : probe();
      }
      return habits;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Habits.UNKNOWN;
    }
  }

  private Habits probe() throws InterruptedException {
    Language.Problem tiny = language.standard().encode(TINY, new Tally(Limits.DEFAULT));
    SingleRun run = null;
    try {
      long best = Long.MAX_VALUE;
      boolean timesItself = false;
      long end = System.nanoTime() + START_UP_NANOS;
      for (int runs = 0;
          runs < FEWEST_START_UP_RUNS || (runs < MOST_START_UP_RUNS && System.nanoTime() - end < 0);
          runs++) {
        run = SingleRun.of(command, tiny.options(1), tiny.file(), LONGEST_START);
        if (run.code() == null) {
          return Habits.UNKNOWN;
        }
        if (run.notFound()) {
          return Habits.broken(
              ("cannot run " + Printable.quoted(command.text()) + ": ")
                  + run.err().strip()
                  + "; install the program, or give its whole path");
        }
        timesItself = tiny.read(run).ownTime() != null;
        best = Math.min(best, run.nanos());
      }
      return new Habits(Duration.ofNanos(best), lists(tiny), timesItself, Optional.empty());
    } catch (IOException e) {
      String cause = "on a tiny puzzle, it " + e.getMessage();
      return Habits.broken(run == null ? cause : run.explain(cause));
    }
  }

  /** Not every MiniZinc solver takes {@code --num-solutions}: those for MIP do not. */
  private boolean lists(Language.Problem tiny) throws InterruptedException {
    try {
      Language.Answer answer =
          tiny.read(SingleRun.of(command, tiny.options(3), tiny.file(), LONGEST_START));
      return answer.exhausted() && answer.solutions().size() == 2;
    } catch (IOException e) {
      return false;
    }
  }
}
