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
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.grid.Grid;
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

  private final ShellCommand command;
  private final @Nullable Protocol pinned;
  private final int size;
  private final Map<Integer, GiveUpPolicy> policies = new ConcurrentHashMap<>();
  private final ReentrantLock connecting = new ReentrantLock();

  /** A program may know only one size, so it is tried on each. Key 0 has the search's result. */
  private final Map<Integer, Connection> connections = new ConcurrentSkipListMap<>();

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

  /** Makes a backend for a program that is known to take a 9x9 in its protocol. */
  ExternalBackend(Program known) {
    this(known.command(), known.protocol(), 9);
    connections.put(0, Connection.to(known));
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
    Stream<Protocol> found =
        connections.values().stream()
            .filter(Connection::works)
            .map(each -> each.program().protocol());
    return Optional.ofNullable(pinned).or(found::findFirst).map(Protocol::toString);
  }

  @Override
  public Optional<String> untested() {
    return connections.values().stream().anyMatch(Connection::works)
        ? Optional.empty()
        : connections.values().stream().map(Connection::failure).findFirst();
  }

  @Override
  public Optional<String> foundChannel() {
    Protocol found = connection().program().protocol();
    return pinned == null && !found.equals(command.defaultProtocol())
        ? Optional.of(found.channel().meaning)
        : Optional.empty();
  }

  @Override
  public Optional<String> load() {
    return connection().starts() ? Optional.empty() : Optional.of(connection().failure());
  }

  @Override
  public Duration startUp() {
    return connection().program().startUp();
  }

  @Override
  public boolean supports(Rules rules) {
    return (pinned != null && pinned.isJson())
        || (rules.isClassic() && rules.equals(Rules.classic(rules.size())));
  }

  @Override
  public boolean worksInBatches() {
    return connection().program().protocol().isFilter();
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
    Function<Puzzle, Integer> group = puzzle -> supports(puzzle.rules()) ? puzzle.size() : 0;
    Map<Integer, Iterator<Result>> results = new HashMap<>();
    puzzles.stream()
        .filter(puzzle -> Verifier.clash(puzzle).isEmpty())
        .collect(Collectors.groupingBy(group))
        .forEach((key, alike) -> results.put(key, searchAlike(alike, limits).iterator()));
    Function<Puzzle, Result> next =
        puzzle -> Objects.requireNonNull(results.get(group.apply(puzzle))).next();
    return puzzles.stream()
        .map(each -> Verifier.clash(each).map(Result::invalid).orElseGet(() -> next.apply(each)))
        .toList();
  }

  @Override
  public List<Result> searchUntilFailure(List<Puzzle> puzzles, Limits limits) {
    Rules rules = puzzles.get(0).rules();
    List<Puzzle> alike = puzzles.stream().takeWhile(each -> each.rules().equals(rules)).toList();
    Result refusal = refusal(puzzles.get(0), limits);
    if (refusal != null) {
      return List.of(Result.unsupported(refusal.message()));
    }
    Program program = connection(rules.size(), limits).program();
    return new Batch(
            program,
            pinned != null,
            alike,
            limits,
            (puzzle, result) -> result.verdict().isDecided())
        .run();
  }

  private List<Result> searchAlike(List<Puzzle> puzzles, Limits limits) {
    Result refusal = refusal(puzzles.get(0), limits);
    if (refusal != null) {
      return Collections.nCopies(puzzles.size(), refusal);
    }
    Program program = connection(puzzles.get(0).size(), limits).program();
    GiveUpPolicy policy = policies.computeIfAbsent(puzzles.get(0).size(), GiveUpPolicy::new);
    List<Result> results = new ArrayList<>();
    if (policy.refusal() == null) {
      Batch.Supervisor supervisor =
          (puzzle, result) -> policy.record(program, puzzle, limits, result);
      new Batch(program, pinned != null, puzzles, limits, supervisor)
          .run()
          .forEach(each -> results.add(within(limits, each)));
    }
    Result rest = Objects.requireNonNullElse(policy.refusal(), INTERRUPTED);
    results.addAll(Collections.nCopies(puzzles.size() - results.size(), rest));
    return results;
  }

  /** A backend counts no further than it is asked to. A wrong grid comes first, and so is kept. */
  private static Result within(Limits limits, Result result) {
    long most = limits.solutions();
    if (result.count() <= most) {
      return result;
    }
    List<Grid> kept = result.solutions().stream().limit(most).toList();
    return Result.of(Ending.ENOUGH, most, kept, result.effort()).withOwnEffort(result.ownEffort());
  }

  /** Returns why the program cannot be asked about this puzzle, or null if it can. */
  private @Nullable Result refusal(Puzzle puzzle, Limits limits) {
    if (!supports(puzzle.rules())) {
      return Result.unsupported(
          "to send variants and other box shapes to a program, use --protocol stdin:json");
    }
    Connection connection = connection(puzzle.size(), limits);
    if (connection.works()) {
      return null;
    }
    return Result.error(
        connection.starts() ? "untested, as " + connection.reason() : connection.failure());
  }

  private Connection connection() {
    return connect(0, () -> Connection.open(command, pinned, size));
  }

  /** A program that is very slow to start gets another try if the user allows it more time. */
  private Connection connection(int gridSize, Limits limits) {
    Connection first = connection();
    Duration time = Collections.max(List.of(limits.time(), ProtocolSearch.LONGEST));
    boolean retry = first.slow() && !time.equals(ProtocolSearch.LONGEST);
    return !first.starts() || (gridSize == size && !retry)
        ? first
        : connect(gridSize, () -> Connection.check(first.program(), gridSize, time));
  }

  private interface Attempt {
    Connection run() throws InterruptedException;
  }

  private Connection connect(int key, Attempt attempt) {
    try {
      connecting.lockInterruptibly();
      try {
        Connection known = connections.get(key);
        known = known == null ? attempt.run() : known;
        connections.put(key, known);
        return known;
      } finally {
        connecting.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Connection plain =
          Connection.to(new Program(command, pinned == null ? command.defaultProtocol() : pinned));
      return connections.getOrDefault(key, plain);
    }
  }
}
