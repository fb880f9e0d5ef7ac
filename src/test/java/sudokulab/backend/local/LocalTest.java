package sudokulab.backend.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

class LocalTest {
  private static final Limits FIRST = Limits.DEFAULT.withSolutions(1);

  private static Puzzle thinned(int size, double share) {
    Random random = new Random(size);
    return Puzzle.classic(Samples.thinned(Samples.solution(size, random), share, random));
  }

  private static Result solve(Puzzle puzzle, long seed) {
    return Backends.create("local", seed).backend().solve(puzzle, FIRST);
  }

  @Test
  void aSeedGivesOneSearchAndAnotherSeedAnother() {
    Puzzle puzzle = thinned(16, 0.3);
    Result first = solve(puzzle, 1);
    assertThat(solve(puzzle, 1).solutions()).hasSize(1).isEqualTo(first.solutions());
    assertThat(solve(puzzle, 1).effort().nodes()).isEqualTo(first.effort().nodes());
    assertThat(solve(puzzle, 2).solutions()).isNotEqualTo(first.solutions());
  }

  @ParameterizedTest
  @CsvSource({"25, 0.45", "36, 0.4", "49, 0.4", "64, 0.1"})
  void solvesLargeGridsInFewSteps(int size, double share) {
    Puzzle puzzle = thinned(size, share);
    Result result = new LocalBackend(0, 10_000_000).solve(puzzle, FIRST);
    assertThat(result.verdict()).isEqualTo(Verdict.SOLVED);
    assertThat(Verifier.check(puzzle, result.solutions().get(0))).isEmpty();
  }

  @Test
  void keepsExtraHousesAndPencilMarks() {
    List<Constraint> further =
        List.of(
            Constraint.of("disjointgroups", List.of()), Constraint.of("candidates", List.of(5), 7));
    Puzzle puzzle =
        new Puzzle(Rules.classic(9).withDiagonals().withConstraints(further), Grid.empty(9));
    assertThat(Verifier.check(puzzle, solve(puzzle, 0).solutions().get(0))).isEmpty();
  }

  @Test
  void theCommandsSayWhatItCannotProve() {
    assertThat(Run.sudoku("solve", "-b", "local", "--format", "json", Samples.EASY).out())
        .contains("solved", "local search cannot prove that a solution is unique");
    for (String command : List.of("solve", "solve --all", "check")) {
      Run run = Run.sudoku((command + " -b local " + Samples.EASY).split(" "));
      assertThat(run.out() + run.err()).as(command).contains("cannot prove that a solution is");
    }
    assertThat(Run.sudoku("count", "-b", "local", Samples.EASY).lines()).containsExactly("1+");
    assertThat(Run.sudoku("solve", "-b", "local", "12345678.........9" + ".".repeat(63)).lines())
        .containsExactly(
            "undecided: local search found no solution, and cannot prove that there is none");
  }
}
