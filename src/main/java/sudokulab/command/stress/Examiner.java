package sudokulab.command.stress;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.Symbols;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.run.Runner;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Puts puzzles to a solver, and holds its answers against the verifier and a reference. */
final class Examiner {
  /** The quickest come first. No two share code, and the last two take every rule. */
  private static final List<String> REFERENCES = List.of("mrv", "dlx", "choco", "sat");

  /** A short --timeout is meant for the solver. */
  private static final Duration LEAST_REFERENCE_TIME = Duration.ofSeconds(10);

  private static final long MOST_COUNTED = 100_000;

  private final Backend solver;

  /** None shares code with the solver, so none can share its mistake. */
  final List<NamedBackend> references;

  Examiner(NamedBackend solver) {
    this.solver = solver.backend();
    this.references =
        REFERENCES.stream()
            .map(name -> Backends.create(name, 0))
            .filter(reference -> Collections.disjoint(reference.shares(), solver.shares()))
            .toList();
  }

  /** Returns the solver's results for the first of these puzzles: at least one, and maybe all. */
  List<Result> ask(List<Puzzle> puzzles, Limits limits) throws InterruptedException {
    if (puzzles.isEmpty()) {
      return List.of();
    }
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

  /** Does the same, and counts far enough to check the count that a solver claims. */
  Result consult(Puzzle puzzle, Limits limits, Result claim) throws InterruptedException {
    long count = Math.max(claim.count(), BatchSearch.countIn(claim.message()));
    boolean further = count > limits.solutions() || (count > 1 && claim.exhausted());
    return consult(
        puzzle, further ? limits.withSolutions(Math.min(count, MOST_COUNTED) + 1) : limits);
  }

  /** Returns the result of the first reference that decides the puzzle, or else of the last. */
  Result consult(Puzzle puzzle, Limits limits) throws InterruptedException {
    Duration time = Collections.max(List.of(limits.time(), LEAST_REFERENCE_TIME));
    Limits thorough = limits.withSolutions(Math.max(2, limits.solutions())).withTime(time);
    Result result = Result.unsupported("no reference backend supports these rules");
    for (NamedBackend reference : references) {
      if (!result.verdict().isDecided() && reference.backend().supports(puzzle.rules())) {
        result = Runner.solve(reference.backend(), puzzle, thorough);
        checkInterrupt();
      }
    }
    return result;
  }

  /** Returns the fault in a result, if it has one. Giving no answer is a fault too. */
  static Optional<Failure> judge(Puzzle puzzle, Result answer, Result reference) {
    // "Several solutions" is an answer even with no grid, so it borrows one to be judged.
    long count = BatchSearch.countIn(answer.message());
    Result result =
        count > 1 && reference.count() > 1
            ? Result.of(Ending.ENOUGH, count, reference.solutions().subList(0, 1), answer.effort())
            : answer;
    Symbols symbols = Symbols.standard(puzzle.size());
    Fault fault =
        Judge.judge(puzzle, List.of(result, reference), symbols::symbol).faults().stream()
            .filter(candidate -> candidate.backend() == 0)
            .findFirst()
            .orElse(null);
    boolean silent = result.verdict() == Verdict.UNDECIDED || result.verdict() == Verdict.ERROR;
    return fault != null || silent
        ? Optional.of(new Failure(puzzle, result, fault, reference.verdict()))
        : Optional.empty();
  }

  /** A search that Ctrl-C cut short must not pass for one that timed out. */
  static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
