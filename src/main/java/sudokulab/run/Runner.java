package sudokulab.run;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import sudokulab.analysis.LoweringCheck;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

/**
 * Calls a backend for a command. Whatever the backend does or overrides, each puzzle gets one
 * result, and a failure to load or to search is an {@code error}.
 */
public final class Runner {
  private Runner() {}

  /** Solves the puzzles, as one batch if the backend works so. */
  public static List<Result> solveAll(Backend backend, List<Puzzle> puzzles, Limits limits) {
    return call(backend, puzzles, asked -> backend.solveAll(asked, limits));
  }

  /** Solves one puzzle, without the cost of setting up a batch. */
  public static Result solve(Backend backend, Puzzle puzzle, Limits limits) {
    return call(backend, List.of(puzzle), asked -> List.of(backend.solve(puzzle, limits))).get(0);
  }

  /** Hands the backend's search a puzzle as it is, even if its givens clash. */
  public static Result search(Backend backend, Puzzle puzzle, Limits limits) {
    return call(
            backend, List.of(puzzle), asked -> List.of(backend.search(puzzle, new Tally(limits))))
        .get(0);
  }

  /**
   * Returns a result that no other backend will check, or an error in its place if the verifier
   * shows it wrong. Messages write digits with these symbols.
   */
  public static Result verified(Puzzle puzzle, Result result, IntFunction<String> symbols) {
    if (result.count() == 1 && Verifier.check(puzzle, result.solutions().get(0)).isEmpty()) {
      return result;
    }
    List<Fault> faults = Judge.judge(puzzle, List.of(result), symbols).faults();
    if (!faults.isEmpty()) {
      return Result.error("the backend " + faults.get(0).reason());
    }
    return result.verdict() == Verdict.INVALID
        ? result.withMessage(Verifier.clash(puzzle).orElseThrow().message(symbols))
        : result;
  }

  /**
   * Returns the result, or a time-out in its place if it came after the limit. A search reads the
   * clock only now and then, and one that reads it seldom must not gain by that.
   */
  public static Result inTime(Result result, Limits limits) {
    boolean finished = result.ending() == Ending.EXHAUSTED || result.ending() == Ending.ENOUGH;
    return finished && result.effort().nanos() > limits.time().toNanos()
        ? Result.of(Ending.OUT_OF_TIME, 0, List.of(), result.effort())
        : result;
  }

  /**
   * Returns why some results must not be confirmed, if they rest on a rule that is lowered wrongly.
   * Call it after the searches, because it takes time.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static Optional<String> loweringFault(Puzzle puzzle, List<Result> results) {
    for (Result result : results) {
      if (result.verdict().isDecided() && result.verdict() != Verdict.INVALID) {
        return LoweringCheck.fault(puzzle.rules(), Runner::stopIfInterrupted);
      }
    }
    return Optional.empty();
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private static List<Result> call(
      Backend backend, List<Puzzle> puzzles, Function<List<Puzzle>, List<Result>> work) {
    try {
      Optional<String> problem = backend.load();
      if (problem.isPresent()) {
        return puzzles.stream()
            .map(puzzle -> unasked(puzzle, Result.error(problem.get())))
            .toList();
      }
      for (Puzzle puzzle : puzzles) {
        if (lacksConstraint(backend, puzzle)) {
          return callForSome(backend, puzzles, work);
        }
      }
      List<Result> results = List.copyOf(work.apply(puzzles));
      if (results.size() == puzzles.size()) {
        return results;
      }
      String miscount = "gave " + results.size() + " results for " + puzzles.size() + " puzzles";
      return Collections.nCopies(puzzles.size(), Result.error(miscount));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return Collections.nCopies(puzzles.size(), Result.error(e));
    }
  }

  /** A backend that overrides {@code solve} would answer as if the constraints were not there. */
  private static List<Result> callForSome(
      Backend backend, List<Puzzle> puzzles, Function<List<Puzzle>, List<Result>> work) {
    List<Puzzle> asked = puzzles.stream().filter(each -> !lacksConstraint(backend, each)).toList();
    Iterator<Result> answers =
        (asked.isEmpty() ? List.<Result>of() : call(backend, asked, work)).iterator();
    return puzzles.stream()
        .map(
            each ->
                lacksConstraint(backend, each)
                    ? unasked(each, Result.unsupportedRules(each.rules()))
                    : answers.next())
        .toList();
  }

  private static boolean lacksConstraint(Backend backend, Puzzle puzzle) {
    return !puzzle.rules().constraints().isEmpty() && !backend.supports(puzzle.rules());
  }

  /** Clashing givens need no backend, so they are invalid even where none can be loaded. */
  private static Result unasked(Puzzle puzzle, Result otherwise) {
    return Verifier.clash(puzzle).map(Result::invalid).orElse(otherwise);
  }
}
