package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Any program as a backend: a filter of many puzzles, or one run for each puzzle's file. */
public final class ExternalBackend implements Backend, OutOfProcess, BatchSearch {
  private static final Result INTERRUPTED =
      Result.of(Ending.OUT_OF_TIME, 0, List.of(), Effort.NONE);

  private final ShellCommand command;
  private final Map<Integer, GiveUpPolicy> policies = new ConcurrentHashMap<>();
  private final ReentrantLock measuring = new ReentrantLock();
  private @Nullable Program program;

  ExternalBackend(String command) {
    this.command = new ShellCommand(command);
  }

  /** Makes a backend from NAME=COMMAND, or throws {@link IllegalArgumentException}. */
  public static NamedBackend parse(String definition) {
    String[] parts = definition.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new IllegalArgumentException(
          "expected NAME=COMMAND, such as 'mine=python3 solver.py', but found '"
              + definition
              + "'");
    }
    return new NamedBackend(
        parts[0].strip(),
        new ExternalBackend(parts[1]),
        "external program",
        Map.of("command", parts[1]),
        "nodes (not counted)");
  }

  @Override
  public Optional<String> load() {
    return program().problem();
  }

  @Override
  public Duration startUp() {
    return program().startUp();
  }

  @Override
  public boolean supports(Rules rules) {
    return rules.isClassic() && rules.equals(Rules.classic(rules.size()));
  }

  @Override
  public boolean worksInBatches() {
    return !command.takesFile();
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    Result result = searchAlike(List.of(puzzle), tally.limits()).get(0);
    result.solutions().forEach(solution -> tally.found(() -> solution));
    return result;
  }

  /** Puzzles of different sizes go to separate runs, as a program may know only one size. */
  @Override
  public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    Map<Rules, Iterator<Result>> results = new HashMap<>();
    puzzles.stream()
        .filter(puzzle -> Verifier.clash(puzzle).isEmpty())
        .collect(Collectors.groupingBy(Puzzle::rules))
        .forEach((rules, alike) -> results.put(rules, searchAlike(alike, limits).iterator()));
    Function<Puzzle, Result> next =
        puzzle -> Objects.requireNonNull(results.get(puzzle.rules())).next();
    return puzzles.stream()
        .map(each -> Verifier.clash(each).map(Result::invalid).orElseGet(() -> next.apply(each)))
        .toList();
  }

  @Override
  public List<Result> searchUntilFailure(List<Puzzle> puzzles, Limits limits) {
    Rules rules = puzzles.get(0).rules();
    List<Puzzle> alike = puzzles.stream().takeWhile(each -> each.rules().equals(rules)).toList();
    Result refusal = refusal(puzzles.get(0));
    return refusal != null
        ? List.of(refusal)
        : new Batch(program(), alike, limits, (puzzle, result) -> result.verdict().isDecided())
            .run();
  }

  private List<Result> searchAlike(List<Puzzle> puzzles, Limits limits) {
    Result refusal = refusal(puzzles.get(0));
    if (refusal != null) {
      return Collections.nCopies(puzzles.size(), refusal);
    }
    Program measured = program();
    GiveUpPolicy policy = policies.computeIfAbsent(puzzles.get(0).size(), GiveUpPolicy::new);
    List<Result> results = new ArrayList<>();
    if (policy.refusal() == null) {
      Batch.Supervisor supervisor =
          (puzzle, result) -> policy.record(measured, puzzle, limits, result);
      results.addAll(new Batch(measured, puzzles, limits, supervisor).run());
    }
    Result rest = Objects.requireNonNullElse(policy.refusal(), INTERRUPTED);
    results.addAll(Collections.nCopies(puzzles.size() - results.size(), rest));
    return results;
  }

  /** Returns why the program cannot be asked about this puzzle, or null if it can. */
  private @Nullable Result refusal(Puzzle puzzle) {
    if (!supports(puzzle.rules())) {
      return Result.unsupported("a program is sent only classic puzzles with the default boxes");
    }
    return load().map(Result::error).orElse(null);
  }

  private Program program() {
    try {
      measuring.lockInterruptibly();
      try {
        program = program == null ? Program.measure(command) : program;
        return program;
      } finally {
        measuring.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Program(command, Duration.ZERO, Optional.empty());
    }
  }
}
