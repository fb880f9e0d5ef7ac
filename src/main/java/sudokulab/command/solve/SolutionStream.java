package sudokulab.command.solve;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.io.read.Entry;
import sudokulab.run.Runner;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * Streams every solution of one puzzle as an answer of its own, with the count so far. Each waits
 * for the next, so that the last one can carry the final verdict.
 */
final class SolutionStream {
  private final Entry.Good entry;
  private final Consumer<Result> answers;
  private @Nullable Result waiting;

  private SolutionStream(Entry.Good entry, Consumer<Result> answers) {
    this.entry = entry;
    this.answers = answers;
  }

  /** Passes on all answers but the last, and returns that one. */
  static Result run(Entry.Good entry, SolveRequest request, Consumer<Result> answers) {
    SolutionStream listing = new SolutionStream(entry, answers);
    try {
      Result end = request.backend().list(entry.puzzle(), request.limits(), listing::found);
      Result last = listing.waiting;
      return last == null || end.count() == 0
          ? end
          : Result.of(end.ending(), end.count(), last.solutions(), end.effort())
              .withMessage(end.message());
    } catch (BadSolution e) {
      return Result.error(String.valueOf(e.getMessage()));
    }
  }

  private void found(Grid solution) {
    long count = 1;
    if (waiting != null) {
      answers.accept(waiting);
      count += waiting.count();
    }
    Result soFar = Result.of(Ending.ENOUGH, count, List.of(solution), Effort.NONE);
    waiting = Runner.verified(entry.puzzle(), soFar, entry.symbols()::symbol);
    if (waiting.verdict() == Verdict.ERROR) {
      throw new BadSolution(waiting.message());
    }
  }

  /** Ends the search from inside its listener. */
  private static final class BadSolution extends RuntimeException {
    BadSolution(String message) {
      super(message);
    }
  }
}
