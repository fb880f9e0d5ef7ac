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
import sudokulab.backend.external.ProtocolSearch.Detection;
import sudokulab.backend.external.Transcript.Status;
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

/** Any program as a backend. It is built, probed and timed when it is first needed. */
public final class ExternalBackend implements Backend, OutOfProcess, BatchSearch {
  private static final Result INTERRUPTED =
      Result.of(Ending.OUT_OF_TIME, 0, List.of(), Effort.NONE);

  /** The program with what was learnt of it, or with why it cannot be started. */
  private record Loaded(Program program, Optional<Detection> detection, Optional<String> problem) {}

  private final ShellCommand command;
  private final @Nullable Protocol pinned;
  private final int size;
  private final Map<Integer, GiveUpPolicy> policies = new ConcurrentHashMap<>();
  private final ReentrantLock loading = new ReentrantLock();
  private volatile @Nullable Loaded loaded;

  /** Unless a protocol is pinned, one is sought with a puzzle of this size. */
  ExternalBackend(ShellCommand command, @Nullable Protocol pinned, int size) {
    if (pinned != null && !command.suits(pinned)) {
      throw new IllegalArgumentException(
          "the protocol " + pinned + " has nothing to put in place of the command's {}");
    }
    this.command = command;
    this.pinned = pinned;
    this.size = size;
  }

  /** Makes a backend, or throws {@link IllegalArgumentException} for a protocol that cannot fit. */
  public static NamedBackend named(
      String name, ShellCommand command, @Nullable Protocol pinned, int size) {
    Map<String, String> options = command.options();
    if (pinned != null && !pinned.equals(command.defaultProtocol())) {
      options.put("protocol", pinned.toString());
    }
    Backend backend = new ExternalBackend(command, pinned, size);
    // Two names for one command are not two witnesses.
    List<String> shares = List.of("program " + options);
    return new NamedBackend(
        name, backend, "external program", options, NamedBackend.NO_NODES, shares);
  }

  @Override
  public Optional<String> protocol() {
    return Optional.ofNullable(pinned)
        .or(() -> detection().filter(Detection::works).map(Detection::protocol))
        .map(Protocol::toString);
  }

  @Override
  public boolean speaksNoProtocol() {
    return detection().filter(found -> !found.works()).isPresent();
  }

  @Override
  public Optional<String> note() {
    return detection().map(Detection::note).filter(note -> !note.isEmpty());
  }

  private Optional<Detection> detection() {
    return Optional.ofNullable(loaded).flatMap(Loaded::detection);
  }

  @Override
  public Optional<String> load() {
    return loaded().problem();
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
    return program().protocol().isFilter();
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
    return loaded().program();
  }

  private Loaded loaded() {
    Program plain = new Program(command, pinned == null ? command.defaultProtocol() : pinned);
    try {
      loading.lockInterruptibly();
      try {
        Loaded known = loaded == null ? load(plain) : loaded;
        loaded = known;
        return known;
      } finally {
        loading.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Loaded(plain, Optional.empty(), Optional.empty());
    }
  }

  private Loaded load(Program plain) throws InterruptedException {
    Optional<String> broken = Build.run(command);
    if (broken.isPresent()) {
      return new Loaded(plain, Optional.empty(), broken);
    }
    ProtocolProbe first = ProtocolProbe.run(plain, size, 1, Program.LONGEST_START);
    if (first.run().status() == Status.NOT_STARTED) {
      String problem = first.run().message().replaceAll("\n +", " ");
      return new Loaded(plain, Optional.empty(), Optional.of(problem));
    }
    Optional<Detection> found =
        pinned == null
            ? Optional.of(new ProtocolSearch(command, size).after(first))
            : Optional.empty();
    Program program = new Program(command, found.map(Detection::protocol).orElse(plain.protocol()));
    boolean hangs = first.run().status() == Status.STALLED && program.equals(plain);
    return new Loaded(hangs ? plain : program.withStartUp(size), found, Optional.empty());
  }
}
