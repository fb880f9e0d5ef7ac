package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Samples;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.run.Judge;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

/** The one suite that every backend and preset must pass. */
class ContractTest {
  /** This one tests every filling. Where there are too many, it must say that time ran out. */
  private static final String BRUTE = "brute";

  /** This one stops at its first solution, and can prove nothing. It must never claim more. */
  private static final String FIRST_ONLY = "local";

  private static final Limits PATIENT = Limits.DEFAULT.withKept(1000);
  private static final String TINY = "12.43412.1434.21";

  /** The third row can be 2143, 2341, 4123 or 4321. Only the last suits the diagonals. */
  private static final String HALF_FULL = "12343412........";

  static List<String> names() {
    return Backends.names();
  }

  private static Result solve(String name, Puzzle puzzle, long limit, Duration time) {
    Result result = Backends.named(name).solve(puzzle, PATIENT.withSolutions(limit).withTime(time));
    assertThat(Judge.judge(puzzle, List.of(result)).faults()).isEmpty();
    return result;
  }

  private static void expect(String name, Puzzle puzzle, long limit, Verdict verdict, long count) {
    Backend backend = Backends.named(name);
    int empty = puzzle.givens().cellCount() - puzzle.givens().filledCount();
    if (!backend.supports(puzzle.rules())) {
      assertThat(
              List.of(
                  backend.solve(puzzle, PATIENT),
                  backend.solveAll(List.of(puzzle), PATIENT).get(0)))
          .allMatch(
              each -> each.verdict() == Verdict.UNSUPPORTED && each.message().contains("use mrv"));
    } else if (name.equals(FIRST_ONLY)) {
      expectFirstOnly(puzzle, limit, count > 0);
    } else if (name.equals(BRUTE) && Math.pow(puzzle.size(), empty) > 1e9) {
      assertThat(solve(name, puzzle, limit, Duration.ofMillis(10)).ending())
          .isEqualTo(Ending.OUT_OF_TIME);
    } else {
      Result result = solve(name, puzzle, limit, PATIENT.time());
      assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
      assertThat(result.count()).isEqualTo(count);
      assertThat(result.exhausted()).isEqualTo(count < limit);
    }
  }

  private static void expectFirstOnly(Puzzle puzzle, long limit, boolean solvable) {
    Duration time = solvable ? PATIENT.time() : Duration.ofMillis(50);
    Result result = solve(FIRST_ONLY, puzzle, limit, time);
    assertThat(result.verdict()).isEqualTo(solvable ? Verdict.SOLVED : Verdict.UNDECIDED);
    assertThat(result.message().contains("cannot prove")).isEqualTo(!solvable || limit > 1);
  }

  /** A backend is held to what it declares, and this keeps it from declaring too little. */
  @ParameterizedTest
  @MethodSource("names")
  void declaresTheRulesThatTheManualPromises(String name) {
    Backend backend = Backends.named(name);
    Rules nine = Rules.classic(9);
    assertThat(backend.supports(nine)).isTrue();
    for (Rules houses : List.of(Rules.classic(4), Rules.classic(25), nine.withDiagonals())) {
      assertThat(backend.supports(houses)).as("%s", houses).isEqualTo(!name.equals("simd"));
    }
    assertThat(backend.supports(nine.withCages(List.of(new Cage(3, List.of(0, 1))))))
        .isEqualTo(name.matches("mrv|(choco|cpsat|sat|mip)(:.*)?"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void provesUniqueness(String name) {
    for (String line : List.of(TINY, Samples.EASY, Samples.HARD, Samples.EASY_SOLUTION)) {
      expect(name, Samples.puzzle(line), 2, Verdict.UNIQUE, 1);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void seeksNoSecondSolutionUnderLimitOne(String name) {
    expect(name, Samples.puzzle(Samples.EASY), 1, Verdict.SOLVED, 1);
    expect(name, Samples.puzzle(Samples.TWO_SOLUTIONS), 1, Verdict.SOLVED, 1);
  }

  @ParameterizedTest
  @MethodSource("names")
  void countsExactlyOnlyWhenExhausted(String name) {
    expect(name, Samples.puzzle(Samples.TWO_SOLUTIONS), 2, Verdict.MULTIPLE, 2);
    expect(name, Samples.puzzle(Samples.TWO_SOLUTIONS), 3, Verdict.MULTIPLE, 2);
    expect(name, Samples.puzzle(Samples.EMPTY), 12, Verdict.MULTIPLE, 12);
  }

  @ParameterizedTest
  @MethodSource("names")
  void provesThatThereIsNoSolution(String name) {
    expect(name, Samples.puzzle(Samples.UNSOLVABLE), 2, Verdict.NONE, 0);
    // The first row needs a 4 at its end, but that column has one.
    expect(name, Samples.puzzle("123....42143.3.1"), 2, Verdict.NONE, 0);
  }

  @ParameterizedTest
  @MethodSource("names")
  void callsClashingGivensInvalidAndFindsNothingInThem(String name) {
    Backend backend = Backends.named(name);
    Puzzle clashing = Samples.puzzle(Samples.CLASHING);
    assertThat(backend.solve(clashing, PATIENT).message())
        .isEqualTo("5 twice in row 1: r1c1, r1c7");
    assertThat(backend.solveAll(List.of(clashing), PATIENT).get(0).verdict())
        .isEqualTo(Verdict.INVALID);

    Grid full = Samples.grid(Samples.EASY_SOLUTION);
    assertThat(backend.load()).isEmpty();
    Result result = backend.search(Puzzle.classic(full.with(0, full.digit(1))), new Tally(PATIENT));
    assertThat(result.verdict())
        .isEqualTo(name.equals(FIRST_ONLY) ? Verdict.UNDECIDED : Verdict.NONE);
  }

  @ParameterizedTest
  @MethodSource("names")
  void countsThe288GridsOfSizeFourAndThe48WithDiagonals(String name) {
    Rules four = Rules.classic(4);
    expect(name, new Puzzle(four, Grid.empty(4)), Limits.ALL, Verdict.MULTIPLE, 288);
    expect(name, new Puzzle(four.withDiagonals(), Grid.empty(4)), Limits.ALL, Verdict.MULTIPLE, 48);
    Grid half = Samples.grid(HALF_FULL);
    expect(name, new Puzzle(four, half), Limits.ALL, Verdict.MULTIPLE, 4);
    expect(name, new Puzzle(four.withDiagonals(), half), Limits.ALL, Verdict.UNIQUE, 1);
  }

  @ParameterizedTest
  @MethodSource("names")
  void neverSolvesAVariantAsIfItWereClassic(String name) {
    Grid full = Samples.grid(Samples.EASY_SOLUTION);
    Cage wrongSum = new Cage(full.digit(0) + full.digit(1) + 1, List.of(0, 1));
    expect(
        name, new Puzzle(Rules.classic(9).withCages(List.of(wrongSum)), full), 2, Verdict.NONE, 0);

    // By symmetry, each of the 12 ordered pairs of digits starts 24 of the 288 grids.
    Rules caged = Rules.classic(4).withCages(List.of(new Cage(5, List.of(0, 1))));
    expect(name, new Puzzle(caged, Grid.empty(4)), Limits.ALL, Verdict.MULTIPLE, 4 * 24);
  }

  @ParameterizedTest
  @MethodSource("names")
  void listsEverySolutionWhileKeepingFew(String name) {
    Set<Grid> listed = new HashSet<>();
    Limits limits = PATIENT.withSolutions(Limits.ALL).withKept(1);
    Result result =
        Backends.named(name).list(Samples.puzzle(Samples.TWO_SOLUTIONS), limits, listed::add);
    assertThat(listed)
        .hasSize(name.equals(FIRST_ONLY) ? 1 : 2)
        .allMatch(grid -> Verifier.check(Samples.puzzle(Samples.TWO_SOLUTIONS), grid).isEmpty());
    assertThat(result.solutions()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("names")
  void passesOnAnExceptionFromTheListener(String name) {
    Consumer<Grid> failing =
        grid -> {
          throw new IllegalStateException("from the listener");
        };
    assertThatThrownBy(
            () ->
                Backends.named(name).list(Samples.puzzle(Samples.TWO_SOLUTIONS), PATIENT, failing))
        .hasMessage("from the listener");
  }

  /**
   * No count of the empty grid ends. Local search goes on for ever only if there is no solution.
   */
  private static Puzzle endless(String name) {
    // Three cells of the first row have only 1 and 2 left, which singles do not notice.
    String unsolvable = "...345..." + "678......" + "9........" + ".".repeat(54);
    return Samples.puzzle(name.equals(FIRST_ONLY) ? unsolvable : Samples.EMPTY);
  }

  @ParameterizedTest
  @MethodSource("names")
  void oneEndlessPuzzleTimesOutAloneInItsBatch(String name) {
    List<Puzzle> batch = List.of(endless(name), Samples.puzzle(Samples.CLASHING));
    Limits limits = new Limits(Limits.ALL, Duration.ofMillis(50), 1);
    List<Result> results = Backends.named(name).solveAll(batch, limits);
    assertThat(results.get(0).ending()).isEqualTo(Ending.OUT_OF_TIME);
    assertThat(results.get(0).verdict()).isIn(Verdict.MULTIPLE, Verdict.UNDECIDED);
    assertThat(results.get(1).verdict()).isEqualTo(Verdict.INVALID);
  }

  /** The rule is too large to lower, so a backend that went on would say "unsupported". */
  @ParameterizedTest
  @MethodSource("names")
  void stopsLoweringWhenTimeIsUp(String name) {
    List<Integer> row = IntStream.range(0, 64).boxed().toList();
    Rules rules =
        Rules.classic(64).withConstraints(List.of(Constraint.of("sandwichsum", row, 2000)));
    Backend backend = Backends.named(name);
    Result result =
        backend.solve(new Puzzle(rules, Grid.empty(64)), PATIENT.withTime(Duration.ofNanos(1)));
    assertThat(result.verdict())
        .isEqualTo(backend.supports(rules) ? Verdict.UNDECIDED : Verdict.UNSUPPORTED);
  }

  @ParameterizedTest
  @MethodSource("names")
  @Timeout(60)
  void stopsWhenItsThreadIsInterrupted(String name) throws InterruptedException {
    AtomicReference<Result> result = new AtomicReference<>();
    Limits limits = new Limits(Limits.ALL, Duration.ofSeconds(Long.MAX_VALUE), 1);
    Backend backend = Backends.named(name);
    Thread thread = new Thread(() -> result.set(backend.solve(endless(name), limits)));
    thread.setDaemon(true);
    thread.start();
    thread.join(50);
    thread.interrupt();
    thread.join();
    assertThat(result.get().ending()).isEqualTo(Ending.OUT_OF_TIME);
  }
}
