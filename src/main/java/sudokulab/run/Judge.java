package sudokulab.run;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.run.Fault.Kind;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Holds the backends' results for one puzzle against the verifier and against each other. */
public final class Judge {
  private final Puzzle puzzle;
  private final List<Result> results;
  private final IntFunction<String> symbols;
  private final Set<Grid> pool = new LinkedHashSet<>();
  private final Map<Integer, Fault> faults = new TreeMap<>();

  private Judge(Puzzle puzzle, List<Result> results, IntFunction<String> symbols) {
    this.puzzle = puzzle;
    this.results = results;
    this.symbols = symbols;
  }

  /** Judges one result from each backend. */
  public static Judgement judge(Puzzle puzzle, List<Result> results) {
    return judge(puzzle, results, Integer::toString);
  }

  /** Judges one result from each backend, and writes digits in the reasons with these symbols. */
  public static Judgement judge(Puzzle puzzle, List<Result> results, IntFunction<String> symbols) {
    return judge(puzzle, results, symbols, List.of());
  }

  /** Judges with the help of answers from elsewhere. A right one can prove a backend wrong. */
  public static Judgement judge(
      Puzzle puzzle, List<Result> results, IntFunction<String> symbols, List<Grid> answers) {
    Judge judge = new Judge(puzzle, results, symbols);
    for (Grid answer : answers) {
      if (Verifier.check(puzzle, answer).isEmpty()) {
        judge.pool.add(answer);
      }
    }
    return judge.judgement();
  }

  private Judgement judgement() {
    for (int backend = 0; backend < results.size(); backend++) {
      verifySolutions(backend);
    }
    boolean clash = pool.isEmpty() && Verifier.clash(puzzle).isPresent();
    for (int backend = 0; backend < results.size(); backend++) {
      findMissedSolution(backend);
      if (results.get(backend).verdict() == Verdict.INVALID && !clash) {
        addFault(backend, Kind.FALSE_CLASH, "says that the givens clash, but they do not", null);
      }
    }
    if (results.size() > 1) {
      compareCounts();
    }
    Support support = faults.isEmpty() ? Support.of(results, clash) : Support.DISAGREED;
    return new Judgement(support, List.copyOf(faults.values()), List.copyOf(pool));
  }

  private void verifySolutions(int backend) {
    Set<Grid> own = new HashSet<>();
    for (Grid solution : results.get(backend).solutions()) {
      Optional<Violation> violation =
          pool.contains(solution) ? Optional.empty() : Verifier.check(puzzle, solution);
      if (violation.isPresent()) {
        String reason = "gave a bad solution: " + violation.get().message(symbols);
        faults.putIfAbsent(
            backend,
            new Fault(backend, Kind.BAD_SOLUTION, reason, solution, violation.get().cells()));
      } else if (own.add(solution)) {
        pool.add(solution);
      } else {
        addFault(backend, Kind.REPEATED_SOLUTION, "gave the same solution twice", solution);
      }
    }
  }

  /** A backend that kept only some of its solutions is caught when the pool exceeds its count. */
  private void findMissedSolution(int backend) {
    Result result = results.get(backend);
    if (!result.exhausted() || pool.size() <= result.count()) {
      return;
    }
    Set<Grid> missed = new LinkedHashSet<>(pool);
    result.solutions().forEach(missed::remove);
    String reason;
    if (result.count() == 0) {
      reason = "says there is no solution, but this one is valid";
    } else if (result.count() == 1) {
      reason = "says its solution is the only one, but this one is valid too";
    } else {
      reason = "counts exactly " + result.count() + " solutions, but " + pool.size() + " are valid";
    }
    addFault(backend, Kind.MISSED_SOLUTION, reason, missed.iterator().next());
  }

  /** Counts beyond the solutions kept have no proof, so both sides of a conflict are named. */
  private void compareCounts() {
    List<Integer> sound =
        IntStream.range(0, results.size()).filter(i -> !faults.containsKey(i)).boxed().toList();
    for (int low : sound) {
      for (int high : sound) {
        Result fewer = results.get(low);
        Result more = results.get(high);
        if (fewer.exhausted() && fewer.count() < more.count()) {
          addFault(low, Kind.CONFLICTING_COUNT, conflict(fewer, more), null);
          addFault(high, Kind.CONFLICTING_COUNT, conflict(more, fewer), null);
        }
      }
    }
  }

  private static String conflict(Result own, Result other) {
    return "counts " + count(own) + " where another backend counts " + count(other);
  }

  private static String count(Result result) {
    return (result.exhausted() ? "exactly " : "at least ") + result.count();
  }

  private void addFault(int backend, Kind kind, String reason, @Nullable Grid evidence) {
    faults.putIfAbsent(backend, new Fault(backend, kind, reason, evidence, List.of()));
  }
}
