package sudokulab.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

class RunnerTest {
  private static final Puzzle EASY = Samples.puzzle(Samples.EASY);
  private static final Puzzle CLASHING = Samples.puzzle(Samples.CLASHING);
  private static final Grid SOLUTION = Samples.grid(Samples.EASY_SOLUTION);
  private static final Backend FINDS_NOTHING = (puzzle, tally) -> tally.finish(true, 0);

  /** A backend with its own way of loading, and of answering a batch. */
  private record Batch(String problem, int results) implements Backend {
    @Override
    public Optional<String> load() {
      return Optional.of(problem).filter(text -> !text.isEmpty());
    }

    @Override
    public Result search(Puzzle puzzle, Tally tally) {
      throw new StackOverflowError("too deep");
    }

    @Override
    public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
      return FINDS_NOTHING.solveAll(puzzles.subList(0, results), limits);
    }
  }

  private static List<Result> solveBoth(Backend backend) {
    return Runner.solveAll(backend, List.of(EASY, CLASHING), Limits.DEFAULT);
  }

  @Test
  void eachPuzzleGetsOneResultWhateverTheBackendDoes() {
    assertThat(solveBoth(new Batch("", 2)))
        .map(Result::verdict)
        .containsExactly(Verdict.NONE, Verdict.INVALID);
    assertThat(solveBoth(new Batch("no library", 2)))
        .map(Result::verdict)
        .containsExactly(Verdict.ERROR, Verdict.INVALID);
    assertThat(solveBoth(new Batch("", 1)))
        .map(Result::message)
        .hasSize(2)
        .containsOnly("gave 1 results for 2 puzzles");
    assertThat(solveBoth(new Batch("", 3)))
        .map(Result::verdict)
        .containsExactly(Verdict.ERROR, Verdict.ERROR);
    assertThat(Runner.search(new Batch("", 1), EASY, Limits.DEFAULT).message())
        .contains("too deep");
  }

  @Test
  void aBackendGetsNoPuzzleWithAConstraintThatItLacks() {
    Constraint dot = Constraint.of("difference", List.of(0, 1));
    Puzzle dotted = new Puzzle(EASY.rules().withConstraints(List.of(dot)), EASY.givens());
    assertThat(Runner.solveAll(new Batch("", 1), List.of(dotted, EASY), Limits.DEFAULT))
        .map(Result::verdict)
        .containsExactly(Verdict.UNSUPPORTED, Verdict.NONE);
    assertThat(Runner.search(FINDS_NOTHING, dotted, Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.UNSUPPORTED);
  }

  @Test
  void onlyASearchGetsClashingGivens() {
    assertThat(Runner.solve(FINDS_NOTHING, CLASHING, Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.INVALID);
    assertThat(Runner.search(FINDS_NOTHING, CLASHING, Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.NONE);
  }

  private static Result verified(Puzzle puzzle, Grid... solutions) {
    Result claim = Result.of(Ending.EXHAUSTED, solutions.length, List.of(solutions), Effort.NONE);
    return Runner.verified(puzzle, claim, Integer::toString);
  }

  @Test
  void noBadGridGetsPastTheVerifier() {
    Grid bad = SOLUTION.with(0, 1);
    assertThat(verified(EASY, SOLUTION).verdict()).isEqualTo(Verdict.UNIQUE);
    assertThat(verified(EASY).verdict()).isEqualTo(Verdict.NONE);
    assertThat(verified(EASY, bad).message()).startsWith("the backend gave a bad solution");
    assertThat(verified(EASY, SOLUTION, bad).verdict()).isEqualTo(Verdict.ERROR);
  }

  @Test
  void runningOutOfMemoryIsAnErrorThatSaysWhatToDo() {
    Backend greedy =
        (puzzle, tally) -> {
          throw new OutOfMemoryError();
        };
    long megabytes = Runtime.getRuntime().maxMemory() / (1024 * 1024);
    assertThat(Runner.solve(greedy, EASY, Limits.DEFAULT).message())
        .contains("only " + megabytes + " MB")
        .containsPattern("-Xmx[1-9]\\d*g");
  }

  @Test
  void aClashIsWrittenInTheUsersSymbols() {
    Result invalid = FINDS_NOTHING.solve(CLASHING, Limits.DEFAULT);
    assertThat(Runner.verified(CLASHING, invalid, digit -> "E").message()).startsWith("E twice");
  }

  private static Verdict after(long nanos, Ending ending, Grid... solutions) {
    Result result =
        Result.of(ending, solutions.length, List.of(solutions), new Effort(1, nanos - 1, 0));
    return Runner.inTime(result, Limits.DEFAULT.withTime(Duration.ofNanos(100))).verdict();
  }

  @Test
  void anAnswerAfterTheLimitIsATimeOut() {
    assertThat(after(100, Ending.EXHAUSTED, SOLUTION)).isEqualTo(Verdict.UNIQUE);
    assertThat(after(101, Ending.EXHAUSTED, SOLUTION)).isEqualTo(Verdict.UNDECIDED);
    assertThat(after(101, Ending.ENOUGH, SOLUTION, SOLUTION)).isEqualTo(Verdict.UNDECIDED);
    assertThat(after(101, Ending.OUT_OF_TIME, SOLUTION, SOLUTION)).isEqualTo(Verdict.MULTIPLE);
  }
}
