package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.io.read.Puzzles;
import sudokulab.run.Judge;
import sudokulab.run.Runner;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

/** Who takes constraints, and that those who do count alike and those who do not say so. */
class ConstraintSupportTest {
  private static final Limits LIMITS = new Limits(300, Duration.ofSeconds(60), 300);
  private static final Puzzle RISING =
      new Puzzle(
          Rules.classic(4)
              .withConstraints(List.of(Constraint.of("thermometer", List.of(0, 1, 2, 3)))),
          Grid.empty(4));

  static List<String> names() {
    return Backends.names();
  }

  private static boolean takesConstraints(String name) {
    return name.matches("mrv|(choco|cpsat|sat|mip)(:.*)?");
  }

  @ParameterizedTest
  @MethodSource("names")
  void noBackendPassesOverAConstraint(String name) {
    Backend backend = Backends.named(name);
    assertThat(backend.load()).isEmpty();
    assertThat(backend.supports(RISING.rules())).isEqualTo(takesConstraints(name));
    List<Result> results =
        List.of(
            backend.solve(RISING, LIMITS),
            backend.list(RISING, LIMITS, grid -> {}),
            backend.solveAll(List.of(RISING), LIMITS).get(0),
            backend.search(RISING, new Tally(LIMITS)));
    // The thermometer fixes the first row, as 1 in 24 of the 288 grids have it.
    assertThat(results)
        .allMatch(
            r -> takesConstraints(name) ? r.count() == 12 : r.verdict() == Verdict.UNSUPPORTED);
  }

  @Test
  void onRandomMixesTheBackendsFindTheGridsThatTheVerifierAccepts() {
    List<Grid> fours =
        Backends.named("dlx").solve(Puzzle.classic(Grid.empty(4)), LIMITS).solutions();
    Random random = new Random(1);
    for (int i = 0; i < 24; i++) {
      Puzzle puzzle = RandomConstraints.puzzle(4, 0.1, random);
      List<Grid> accepted =
          fours.stream().filter(g -> Verifier.check(puzzle, g).isEmpty()).toList();
      for (String name :
          names().stream().filter(ConstraintSupportTest::takesConstraints).toList()) {
        Result result = Backends.named(name).solve(puzzle, LIMITS);
        assertThat(result.exhausted()).as("%s: %s", name, result).isTrue();
        assertThat(result.solutions())
            .as("%s on %s", name, Puzzles.toText(puzzle))
            .containsExactlyInAnyOrderElementsOf(accepted);
      }
    }
  }

  @Test
  void onLargerMixesTheirCountsAgree() {
    Random random = new Random(2);
    for (int i = 0; i < 24; i++) {
      int size = List.of(6, 9, 12).get(i % 3);
      Puzzle puzzle = RandomConstraints.puzzle(size, size == 6 ? 0.2 : 0.04 * size, random);
      List<Result> results =
          Stream.of("mrv", "choco", "cpsat", "sat")
              .map(name -> Backends.named(name).solve(puzzle, LIMITS.withSolutions(20)))
              .toList();
      assertThat(results)
          .as(Puzzles.toText(puzzle))
          .allMatch(r -> r.verdict().isDecided() && r.count() == results.get(0).count());
      assertThat(Judge.judge(puzzle, results).faults()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrv", "choco", "cpsat", "sat", "mip"})
  void aRuleThatIsTooLargeIsUnsupportedByName(String name) {
    // A line that comes back to its cells must remember their digits.
    Constraint clue = Constraint.of("betweenline", List.of(0, 2, 3, 4, 2, 3, 0, 1));
    Puzzle puzzle = new Puzzle(Rules.classic(64).withConstraints(List.of(clue)), Grid.empty(64));
    Result result = Backends.named(name).solve(puzzle, LIMITS);
    assertThat(result.verdict()).isEqualTo(Verdict.UNSUPPORTED);
    assertThat(result.message()).startsWith("betweenline is too large");
  }

  @Test
  void aBackendThatKnowsOnlyHousesAndCagesIsNeverAsked() {
    Backend older = (puzzle, tally) -> tally.finish(true, 0);
    assertThat(older.solve(RISING, LIMITS).verdict()).isEqualTo(Verdict.UNSUPPORTED);
    assertThat(older.list(RISING, LIMITS, grid -> {}).verdict()).isEqualTo(Verdict.UNSUPPORTED);
    assertThat(older.solveAll(List.of(RISING), LIMITS).get(0).verdict())
        .isEqualTo(Verdict.UNSUPPORTED);
    assertThat(Runner.search(older, RISING, LIMITS).verdict()).isEqualTo(Verdict.UNSUPPORTED);
  }

  @Test
  void theRunnerShieldsOneThatOverridesSolveToo() {
    Backend older =
        new Backend() {
          @Override
          public Result search(Puzzle puzzle, Tally tally) {
            return tally.finish(true, 0);
          }

          @Override
          public Result solve(Puzzle puzzle, Limits limits) {
            return search(puzzle, new Tally(limits));
          }
        };
    Puzzle classic = Puzzle.classic(Grid.empty(4));
    assertThat(Runner.solve(older, RISING, LIMITS).verdict()).isEqualTo(Verdict.UNSUPPORTED);
    assertThat(Runner.solveAll(older, List.of(RISING, classic, RISING), LIMITS))
        .map(Result::verdict)
        .containsExactly(Verdict.UNSUPPORTED, Verdict.NONE, Verdict.UNSUPPORTED);
  }
}
