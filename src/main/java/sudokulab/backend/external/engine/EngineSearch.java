package sudokulab.backend.external.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.external.SingleRun;
import sudokulab.backend.spi.Enumerator;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** The runs of an engine on one puzzle. Each run is told to avoid the solutions of those before. */
final class EngineSearch {
  /** Bounds the output of one run. */
  private static final int MOST_CELLS_PER_RUN = 1_000_000;

  /** Ends the search with a result of its own. */
  private static final class Failure extends RuntimeException {
    final transient Result result;

    Failure(Result result) {
      this.result = result;
    }
  }

  private final ShellCommand command;
  private final Language language;
  private final EngineBackend.Habits habits;
  private final Tally tally;

  /** Leaves out the start-up of the two runs that prove uniqueness. */
  private final Tally clock;

  private long buildNanos;
  private long searchNanos;
  private long startUpNanos;

  EngineSearch(ShellCommand command, Language language, EngineBackend.Habits habits, Tally tally) {
    this.command = command;
    this.language = language;
    this.habits = habits;
    this.tally = tally;
    clock =
        new Tally(
            tally
                .limits()
                .withTime(tally.timeLeft().plus(habits.startUp().multipliedBy(2)).plusNanos(1)));
  }

  Result run(Puzzle puzzle) {
    try {
      Result found = Enumerator.search(puzzle, tally, this::encode);
      Effort effort = new Effort(buildNanos, searchNanos, found.effort().nodes());
      return Result.of(found.ending(), found.count(), found.solutions(), effort)
          .withStartUp(Duration.ofNanos(startUpNanos));
    } catch (Failure e) {
      return e.result;
    }
  }

  private Enumerator.Model encode(Puzzle puzzle) {
    long start = System.nanoTime();
    try {
      Language.Problem problem = language.encode(puzzle, clock);
      return onSolution -> exhaust(puzzle, problem, onSolution);
    } finally {
      if (habits.timesItself()) {
        startUpNanos += System.nanoTime() - start;
      } else {
        buildNanos += System.nanoTime() - start;
      }
    }
  }

  private Enumerator.Outcome exhaust(
      Puzzle puzzle, Language.Problem problem, Predicate<Grid> onSolution) {
    long wanted =
        habits.lists()
            ? Math.min(
                tally.limits().solutions(),
                Math.min(Enumerator.PER_RUN, MOST_CELLS_PER_RUN / puzzle.rules().cellCount()))
            : 1;
    Set<Grid> excluded = new HashSet<>();
    long nodes = 0;
    while (!clock.outOfTime()) {
      Language.Answer answer = ask(problem, wanted);
      nodes += answer.nodes();
      for (Grid solution : new LinkedHashSet<>(answer.solutions())) {
        stopIfWrong(puzzle, solution, !excluded.add(solution));
        if (!onSolution.test(solution)) {
          return new Enumerator.Outcome(false, nodes);
        }
        problem.exclude(solution);
      }
      // An engine that was not asked to list may mean no more than that its solution is optimal.
      if (answer.solutions().isEmpty() || (answer.exhausted() && habits.lists())) {
        return new Enumerator.Outcome(answer.exhausted(), nodes);
      }
    }
    return new Enumerator.Outcome(false, nodes);
  }

  /** Such an engine could go on for ever. The evidence is handed over, for the judge to see. */
  private void stopIfWrong(Puzzle puzzle, Grid solution, boolean repeated) {
    if (repeated || Verifier.check(puzzle, solution).isPresent()) {
      List<Grid> evidence = Collections.nCopies(repeated ? 2 : 1, solution);
      throw new Failure(
          Result.of(
              Ending.ENOUGH, evidence.size(), evidence, new Effort(buildNanos, searchNanos, 0)));
    }
  }

  private Language.Answer ask(Language.Problem problem, long wanted) {
    SingleRun run = null;
    try {
      run = SingleRun.of(command, problem.options(wanted), problem.file(), clock.timeLeft());
      Language.Answer answer = problem.read(run);
      charge(run, answer.ownTime());
      return answer;
    } catch (IOException e) {
      if (!Thread.currentThread().isInterrupted()) {
        String cause = String.valueOf(e.getMessage());
        throw new Failure(Result.error(run == null ? cause : run.explain(cause)));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return new Language.Answer(List.of(), false, 0, null);
  }

  /** An engine that times itself reports nothing if it never ran, or if it was stopped. */
  private void charge(SingleRun run, @Nullable Effort ownTime) {
    if (habits.timesItself() && run.code() != null) {
      Effort own = ownTime == null ? Effort.NONE : ownTime;
      buildNanos += own.buildNanos();
      searchNanos += own.searchNanos();
      startUpNanos += Math.max(0, run.nanos() - own.nanos());
    } else {
      searchNanos += Math.max(0, run.nanos() - habits.startUp().toNanos());
    }
  }
}
