package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.AwkSolver;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;

/**
 * A right program passes whatever it does after its answer, and every claim that it makes counts.
 */
@Timeout(120)
class HabitsOfProgramsTest {
  /** It has two solutions. */
  private static final String AMBIGUOUS = ambiguous();

  private static final String BLOCKED = "12345678." + "........9" + ".".repeat(63);

  private static String ambiguous() {
    Random random = new Random(1);
    while (true) {
      Grid givens = Samples.solution(9, random);
      for (int column = 0; column < 2; column++) {
        for (int row = 0; row < 9; row++) {
          givens = givens.with(9 * row + column, 0);
        }
      }
      if (Backends.named("mrv")
              .solve(Puzzle.classic(givens), Limits.DEFAULT.withSolutions(3))
              .count()
          == 2) {
        return givens.toString();
      }
    }
  }

  /** Runs a script in which $p is the puzzle, and $a the answer of a right solver. */
  private static Run run(String command, String script, String... more) {
    String program = "mine=read -r p; a=$(echo $p | " + AwkSolver.CORRECT + "); " + script;
    Stream<String> start = Stream.of(command, "--external", program, "--protocol", "stdin:line");
    return Run.sudoku(Stream.concat(start, Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"The solution is not unique", "No solution exists"})
  void aFalseClaimCountsThoughItFollowsEveryAnswer(String claim) {
    Run run = run("stress", "echo ${a%% *}; echo " + claim, Samples.EASY, "--format", "csv");
    assertThat(run.column("result")).containsExactly("failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo $a; echo Traceback >&2; echo EOFError >&2; exit 1",
        "echo $a; echo 'java.lang.NullPointerException at Main.main' >&2; exit 1",
        "echo $a; yes 'Invalid choice'",
        "echo $a; sleep 600",
        "echo $a; case $a in no*) exit 255;; esac",
        "echo $a; case $a in no*) echo EOFError >&2; exit 1;; esac"
      })
  void howARightProgramEndsIsNoFault(String script) {
    assertThat(run("stress", script, Samples.EASY, BLOCKED, Samples.EASY_SOLUTION).ok().out())
        .startsWith("mine passed 3 puzzles.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo $a >&2", "echo $a; exit 1", "echo Sorry; echo $a"})
  void aProgramThatOnlySeemsAFilterMaySayNoSolutionInAnyWay(String none) {
    String program =
        "mine="
            + AwkSolver.CORRECT
            + " | while read -r a; do case $a in no*) "
            + none
            + ";; *) echo $a;; esac; done";
    Run.sudoku("stress", "--external", program, Samples.EASY, BLOCKED, Samples.EASY).ok();
  }

  @Test
  void aProgramThatAlwaysEndsBadlyCanStillCrash() {
    String script =
        "case $a in no*) echo Solving; echo IndexError >&2;; *) echo $a; echo EOFError >&2;; esac; exit 1";
    Run run = run("stress", script, BLOCKED);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("IndexError");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "echo $a; echo Solutions: 2 # 0",
        "echo Multiple solutions # 0",
        "echo $a; echo Solutions: 3 # 1",
        "echo 3 solutions # 1",
        "echo $a; echo It is unique # 1",
        "echo $a | tr 9 1; echo $a # 1"
      })
  void eachClaimAboutAPuzzleWithTwoSolutionsIsJudged(String claim, int exit) {
    Run run =
        run(
            "stress",
            "if [ $p = %s ]; then %s; else echo $a; fi".formatted(AMBIGUOUS, claim),
            AMBIGUOUS);
    assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
  }

  @Test
  void aProgramThatListsSolutionsWithoutEndIsStoppedAndPasses() {
    String script = "echo $a; case $p in " + ".".repeat(81) + ") yes $(echo $a | tr 12 21);; esac";
    run("stress", script, ".".repeat(81)).ok();
  }

  @Test
  void aProgramThatPrintsColumnsAsRowsHasUnderstoodAndFails() {
    String script =
        "for c in 1 2 3 4 5 6 7 8 9; do echo $a | fold -w 9 | cut -c $c | tr -d '\\n'; echo; done";
    assertThat(run("stress", script, "--kinds", "full", "--rounds", "1", "--limit", "1").out())
        .startsWith("mine gave a bad solution");
  }

  @Test
  void sleepingOnASteepPuzzleIsAFaultThoughSlownessIsNone() {
    String script = "[ $p != %s ] || %s; echo $a";
    String steep = HardPuzzles.LADDER.get(0).givens().toString();
    String[] options = {"--kinds", "hard", "--rounds", "2", "--timeout", "1s"};
    assertThat(run("stress", script.formatted(steep, "sleep 600"), options).out())
        .contains("asleep", "failed 1 of 2");
    run("stress", script.formatted(steep, "while :; do :; done"), options).ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " >&2"})
  void aProgramsOwnFiguresStandBesideTheMeasuredOnes(String stream, @TempDir Path folder) {
    String journal = folder.resolve("run.jsonl").toString();
    String script = "echo $a; echo sudoku-stats seconds=100 nodes=123456789" + stream;
    Run run =
        run("compare", script, Samples.EASY, "-b", "mrv", "--warmup", "0", "--journal", journal);
    assertThat(run.ok().out()).contains("own time", "own nodes", "claimed by the program");

    JsonNode mine = Run.sudoku("report", journal, "--format", "json").json().at("/backends/1");
    assertThat(mine.get("meanOwnMicros").asLong()).isEqualTo(100_000_000);
    assertThat(mine.get("meanOwnNodes").asLong()).isEqualTo(123_456_789);
    assertThat(mine.get("meanMicros").asLong()).isNotEqualTo(100_000_000);
  }

  @Test
  void aProgramTakesVariantsInTheJsonFormAndMayDeclineThem() {
    String solve = "sed 's/.*\"puzzle\": *\"\\([^\"]*\\).*/\\1/' | " + AwkSolver.CORRECT;
    String program =
        "mine=read -r p; case $p in *antiking*) echo unsupported;; *) echo \"$p\" | "
            + solve
            + ";; esac";
    Function<String, Run> under =
        rule ->
            Run.withInput(
                "{\"puzzle\": \"%s\", \"rules\": [\"%s\"]}".formatted(".".repeat(81), rule),
                "stress",
                "-",
                "--external",
                program,
                "--protocol",
                "stdin:json");

    assertThat(under.apply("diagonal").out())
        .startsWith("mine gave a bad solution")
        .contains("diagonal");
    assertThat(under.apply("antiking").out())
        .startsWith("mine is untested; it does not support 1 puzzle");
  }

  @Test
  void aProgramForOneSizeIsNotBlamedOnAnother() {
    Run run = run("stress", "echo $a", Samples.EASY, "1..4.4....4.4..1");
    assertThat(run.ok().out()).startsWith("mine passed 1 puzzle; it does not support 1 puzzle.");
  }
}
