package sudokulab.command.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.Symbols;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.run.Runner;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Puts puzzles to a solver, and holds its answers against the verifier and the references. */
final class Examiner {
  private final Backend solver;

  /** They share no search, so one is independent even when the other is under test. */
  private final List<Backend> references = List.of(Backends.named("mrv"), Backends.named("dlx"));

  Examiner(Backend solver) {
    this.solver = solver;
  }

  /** Returns the solver's results for the first of these puzzles: at least one, and maybe all. */
  List<Result> ask(List<Puzzle> puzzles, Limits limits) throws InterruptedException {
    List<Result> results =
        solver instanceof BatchSearch batch
            ? batch.searchUntilFailure(puzzles, limits)
            : askBuiltIn(puzzles, limits);
    checkInterrupt();
    return results;
  }

  /** Only {@link Backend#search} lets a clashing puzzle through to the backend. */
  private List<Result> askBuiltIn(List<Puzzle> puzzles, Limits limits) {
    List<Puzzle> sound =
        puzzles.stream()
            .limit(solver.worksInBatches() ? puzzles.size() : 1)
            .takeWhile(puzzle -> Verifier.clash(puzzle).isEmpty())
            .toList();
    return sound.isEmpty()
        ? List.of(Runner.search(solver, puzzles.get(0), limits))
        : Runner.solveAll(solver, sound, limits);
  }

  /** Returns the fault in a result, if it has one. Giving no answer is a fault too. */
  Optional<Failure> judge(Puzzle puzzle, Result result, Limits limits) throws InterruptedException {
    Limits thorough = limits.withSolutions(Math.max(2, limits.solutions()));
    List<Result> results = new ArrayList<>(List.of(result));
    references.forEach(reference -> results.add(Runner.solve(reference, puzzle, thorough)));
    checkInterrupt();
    Verdict truth =
        results.stream()
            .skip(1)
            .map(Result::verdict)
            .filter(Verdict::isDecided)
            .findFirst()
            .orElse(Verdict.UNDECIDED);
    Fault fault =
        Judge.judge(puzzle, results, Symbols.standard(puzzle.size())::symbol).faults().stream()
            .filter(candidate -> candidate.backend() == 0)
            .findFirst()
            .orElse(null);
    boolean silent = result.verdict() == Verdict.UNDECIDED || result.verdict() == Verdict.ERROR;
    return fault != null || silent
        ? Optional.of(new Failure(puzzle, result, fault, truth))
        : Optional.empty();
  }

  /** Asks about one puzzle alone, and returns the fault if it is like the one before. */
  Optional<Failure> repeat(Failure before, Puzzle puzzle, Limits limits)
      throws InterruptedException {
    return judge(puzzle, ask(List.of(puzzle), limits).get(0), limits).filter(before::isLike);
  }

  /** A search that Ctrl-C cut short must not pass for one that timed out. */
  private static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
