package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.AwkSolver;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.read.Puzzles;

class StressCommandTest {
  /** A puzzle with no solution and few givens, each of which costs a run to shrink away. */
  private static final String BLOCKED = "12345678." + "........9" + "4........" + ".".repeat(54);

  private static Run stress(String command, String... options) {
    return Run.sudoku(
        Stream.concat(Stream.of("stress", "--external", "mine=" + command), Stream.of(options))
            .toArray(String[]::new));
  }

  /** Has a shell split a printed command into words, as it would if the command were pasted. */
  static String[] words(String command) throws IOException {
    Process shell =
        new ProcessBuilder("sh", "-c", "sudoku() { printf '%s\\0' \"$@\"; }\n" + command).start();
    return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\0");
  }

  private static String[] reproduction(Run run) throws IOException {
    return words(run.out().substring(run.out().indexOf("  sudoku stress")).split("\n\n", 2)[0]);
  }

  private static int givensLeft(Run run) throws IOException {
    assertThat(run.exit()).as(run.toString()).isEqualTo(1);
    assertThat(run.out()).contains("and shrunk from");
    String[] words = reproduction(run);
    return Samples.puzzle(words[words.length - 1]).givens().filledCount();
  }

  @Test
  void aCorrectSolverPassesEveryKind() {
    assertThat(stress(AwkSolver.CORRECT, "--rounds", "9"))
        .isEqualTo(
            new Run(
                0,
                """
                mine passed 9 puzzles.

                kind         tried  failed
                nearly-full      2       0
                full             1       0
                unique           1       0
                ambiguous        1       0
                sparse           1       0
                unsolvable       1       0
                hard             1       0
                clashing         1       0
                """,
                ""));
  }

  @Test
  void trustInClashingGivensIsSetApartAndItsAdviceWorks() {
    String solver = AwkSolver.with("flaw=trusts");
    Run run = stress(solver, "--rounds", "2", "--kinds", "clashing,full");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("\nfull +1 +0\nclashing +1 +1  [.1-9]{9} ")
        .contains("outside a usual assignment")
        .endsWith("\n  --kinds full\n");
    assertThat(run.lines()).allMatch(line -> line.length() <= 80 || line.contains("sudoku stress"));
    stress(solver, "--rounds", "2", "--kinds", "full").ok();
  }

  @Test
  void aWrongAnswerIsShrunkAndItsCommandShowsItAgain() throws IOException {
    Run run = stress(AwkSolver.with("flaw=boxes"), "--kinds", "sparse", "--rounds", "1");
    assertThat(givensLeft(run)).isZero();
    assertThat(run.out())
        .contains("twice in box", "Its answer:")
        .doesNotContain("usual assignment");
    assertThat(Run.sudoku(reproduction(run)).lines().get(0)).isEqualTo(run.lines().get(0));
  }

  @Test
  void aHangIsAFaultAndIsShrunk() throws IOException {
    String hangs =
        AwkSolver.CORRECT + " | while read -r a b; do [ -z \"$b\" ] || sleep 600; echo $a; done";
    Run run = stress(hangs, BLOCKED, "--timeout", "1s");
    assertThat(givensLeft(run)).isLessThanOrEqualTo(9);
    assertThat(run.out())
        .startsWith("mine gave no answer within 1 s")
        .contains("which has no solution", "stopped at a time-out");
  }

  @Test
  void aSegmentationFaultIsNotAWayToSayNoSolution() {
    Run run = stress(AwkSolver.with("none=Segmentation fault"), BLOCKED);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).startsWith("mine failed: printed 'Segmentation fault'");
  }

  @Test
  void theCommandReproducesAFaultOnClashingGivensWhateverNeedsQuoting() throws IOException {
    String program =
        "it's \033[1m$mine=%s | sed 's/^no.*/%s/' # \"`a`\"\n"
            .formatted(AwkSolver.CORRECT, Samples.EASY_SOLUTION);
    String clashing = "2.......2" + Samples.EASY.substring(9);
    Run run = Run.sudoku("stress", "--external", program, "--protocol", "filter", clashing);
    assertThat(run.out()).contains("whose givens clash").doesNotContain("\033");
    assertThat(givensLeft(run)).isEqualTo(2);
    assertThat(reproduction(run)).contains(program);
  }

  @Test
  void aCrashOnEveryKindIsDescribedOnce() {
    String command =
        "read -r p; case $p in *.*.*.*.*.*.*.*.*.*.*) printf '%s of cheese\\n' out >&2; exit 4;; esac; echo $p | "
            + AwkSolver.CORRECT;
    Run run = stress(command, "--protocol", "filter", "--rounds", "2", "--kinds", "sparse,unique");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("mine failed: exited with code 4")
        .containsOnlyOnce("\n  out of cheese\n")
        .contains("mine failed 2 of 2 puzzles.");
  }

  @Test
  void builtInBackendsPassAtOtherSizes() {
    Run run = Run.sudoku("stress", "-b", "mrv,dlx", "--size", "6", "--rounds", "50", "--seed", "3");
    assertThat(run.ok().lines()).contains("mrv passed 50 puzzles.", "dlx passed 50 puzzles.");
  }

  @Test
  void aBadRecordIsReportedOnceForAllSolvers(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(folder.resolve("p.txt"), List.of(Samples.EASY, Samples.EASY.substring(1)));
    Run run = Run.sudoku("stress", "-b", "mrv,dlx", file.toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.lines()).contains("mrv passed 1 puzzle.", "dlx passed 1 puzzle.");
  }

  @Test
  void aSolverThatWasNotTestedDoesNotPass() {
    assertThat(stress("no-such-solver").exit()).isEqualTo(3);
    String variant = Puzzles.toText(new Puzzle(Rules.classic(4).withDiagonals(), Grid.empty(4)));
    assertThat(Run.withInput(variant, "stress", "-", "--external", "mine=" + AwkSolver.CORRECT))
        .isEqualTo(new Run(3, "mine is untested; it does not support 1 puzzle.\n", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " -b mrv --size 7",
        " -b mrv --size 25",
        " -b mrv --rounds 0",
        " -b mrv --rounds 5 -",
        " -b mrv --kinds clash",
        " -b mrv --kinds hard -",
        " -b mrv --protocol stdin",
        " -b mrv no-such-file.txt",
        " -b mrv --run x",
        " -b mrv --build x",
        " --submissions src --run x --run y",
        " --submissions no-such-folder --run x",
        " --submissions src --run x --only nobody",
        " --external solver",
        " --external =solver",
        " --external mine=",
        " --external a=cat --external a=cat"
      })
  void badUsageGetsOneLine(String options) {
    Run run = Run.sudoku(("stress" + options).split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1);
  }
}
