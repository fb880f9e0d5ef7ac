package sudokulab.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;

/**
 * A way of solving Sudoku. Implement {@link #search}; call {@link #solve}, {@link #list} or {@link
 * #solveAll}. A backend may be called from several threads at once.
 */
@FunctionalInterface
public interface Backend {
  /**
   * Searches for solutions, hands each one to the tally, and returns {@link Tally#finish}. It stops
   * when the tally wants no more or is out of time. For rules that it does not implement, it
   * returns {@link Result#unsupported}. Clashing givens simply have no solution here.
   */
  Result search(Puzzle puzzle, Tally tally);

  /**
   * Returns whether {@link #search} implements these rules; it is not called for constraints that
   * it lacks. The default is false for any {@link Rules#constraints}, so that they are never
   * ignored.
   */
  default boolean supports(Rules rules) {
    return rules.constraints().isEmpty();
  }

  /** Solves one puzzle. Clashing givens are {@code invalid}, and a failure is an {@code error}. */
  default Result solve(Puzzle puzzle, Limits limits) {
    Optional<Violation> clash = Verifier.clash(puzzle);
    return clash.isPresent() ? Result.invalid(clash.get()) : guarded(puzzle, limits, null);
  }

  /**
   * Solves one puzzle, and passes each solution to the listener as it is found. An exception from
   * the listener ends the search and is thrown on.
   */
  default Result list(Puzzle puzzle, Limits limits, Consumer<Grid> listener) {
    Optional<Violation> clash = Verifier.clash(puzzle);
    return clash.isPresent() ? Result.invalid(clash.get()) : guarded(puzzle, limits, listener);
  }

  /** Solves each puzzle under the limits, and returns the results in the same order. */
  default List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    List<Result> results = new ArrayList<>(puzzles.size());
    for (Puzzle puzzle : puzzles) {
      results.add(solve(puzzle, limits));
    }
    return results;
  }

  /**
   * Returns whether {@link #solveAll} works on many puzzles at once. Each result then holds a share
   * of the batch's time, which gives a mean but no median or worst.
   */
  default boolean worksInBatches() {
    return false;
  }

  /**
   * Loads what the backend needs, so that no solve is charged for it. It is called before each
   * solve, so it must be cheap after the first time.
   *
   * @return why the backend cannot run on this machine, or nothing if it can
   */
  default Optional<String> load() {
    return Optional.empty();
  }

  private Result guarded(Puzzle puzzle, Limits limits, @Nullable Consumer<Grid> listener) {
    Tally tally;
    Result result;
    try {
      if (!puzzle.rules().constraints().isEmpty() && !supports(puzzle.rules())) {
        return Result.unsupportedRules(puzzle.rules());
      }
      Optional<String> problem = load();
      if (problem.isPresent()) {
        return Result.error(problem.get());
      }
      tally = new Tally(limits, listener);
      result = Objects.requireNonNull(search(puzzle, tally), "the search returned null");
    } catch (TooLargeException e) {
      return Result.unsupported(String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return Result.error(e);
    }
    tally.rethrowListenerFailure();
    return result;
  }
}
