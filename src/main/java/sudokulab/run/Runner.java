package sudokulab.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Backend;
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
    return call(backend, puzzles, () -> backend.solveAll(puzzles, limits));
  }

  /** Solves one puzzle, without the cost of setting up a batch. */
  public static Result solve(Backend backend, Puzzle puzzle, Limits limits) {
    return call(backend, List.of(puzzle), () -> List.of(backend.solve(puzzle, limits))).get(0);
  }

  /** Hands the backend's search a puzzle as it is, even if its givens clash. */
  public static Result search(Backend backend, Puzzle puzzle, Limits limits) {
    Supplier<List<Result>> search = () -> List.of(backend.search(puzzle, new Tally(limits)));
    return call(backend, List.of(puzzle), search).get(0);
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

  private static List<Result> call(
      Backend backend, List<Puzzle> puzzles, Supplier<List<Result>> work) {
    try {
      Optional<String> problem = backend.load();
      if (problem.isPresent()) {
        return puzzles.stream().map(puzzle -> unasked(puzzle, problem.get())).toList();
      }
      List<Result> results = List.copyOf(work.get());
      if (results.size() == puzzles.size()) {
        return results;
      }
      String miscount = "gave " + results.size() + " results for " + puzzles.size() + " puzzles";
      return Collections.nCopies(puzzles.size(), Result.error(miscount));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return Collections.nCopies(puzzles.size(), Result.error(e));
    }
  }

  /** Clashing givens need no backend, so they are invalid even where none can be loaded. */
  private static Result unasked(Puzzle puzzle, String problem) {
    return Verifier.clash(puzzle).map(Result::invalid).orElse(Result.error(problem));
  }
}
