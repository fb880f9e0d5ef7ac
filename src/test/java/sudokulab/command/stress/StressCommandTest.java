package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.command.stress.TestSolver.Flaw;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.read.Puzzles;

/** Runs {@link TestSolver} as a program of its own, on the JDK that runs the tests. */
class StressCommandTest {
  private static String solver(Flaw flaw) throws URISyntaxException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path classes =
        Path.of(TestSolver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return "mine='%s' -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp '%s' %s %s"
        .formatted(java, classes, TestSolver.class.getName(), flaw);
  }

  /** Has a shell split the report's last line into words, as it would if the line were pasted. */
  private static String[] reproduction(Run run) throws IOException {
    String command = run.out().substring(run.out().indexOf("  sudoku stress"));
    Process shell =
        new ProcessBuilder("sh", "-c", "sudoku() { printf '%s\\0' \"$@\"; }\n" + command).start();
    return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\0");
  }

  private static Puzzle shrunk(Run run) throws IOException {
    assertThat(run.exit()).as(run.toString()).isEqualTo(1);
    assertThat(run.out()).contains("and shrunk from");
    String[] words = reproduction(run);
    return Samples.puzzle(words[words.length - 1]);
  }

  @Test
  void aCorrectSolverPasses() throws Exception {
    Run run = Run.sudoku("stress", "--rounds", "80", "--external", solver(Flaw.NONE));
    assertThat(run).isEqualTo(new Run(0, "mine passed 80 puzzles.\n", ""));
  }

  @Test
  void catchesASolverThatIgnoresBoxes() throws Exception {
    Run run = Run.sudoku("stress", "--external", solver(Flaw.IGNORES_BOXES));
    assertThat(shrunk(run).givens().filledCount()).isZero();
    assertThat(run.out()).contains("twice in box", "Its answer:");
  }

  @Test
  void catchesASolverThatOverwritesAGiven() throws Exception {
    Run run = Run.sudoku("stress", "--external", solver(Flaw.OVERWRITES_A_GIVEN));
    assertThat(shrunk(run).givens().filledCount()).isLessThan(4);
    assertThat(run.out()).contains("at r9c9 was changed");
    assertThat(Run.sudoku(reproduction(run)).lines().get(0)).isEqualTo(run.lines().get(0));
  }

  @Test
  void catchesASolverThatGivesUp() throws Exception {
    Run run = Run.sudoku("stress", "--external", solver(Flaw.GIVES_UP));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("says there is no solution", "A solution that it missed:", "and shrunk from");
  }

  @Test
  void catchesASolverThatHangsOnUnsolvablePuzzles() throws Exception {
    // A nearly full puzzle would lose many givens, each at the price of a time-out.
    String blocked = "12345678." + "........9" + "4........" + ".".repeat(54);
    Run run =
        Run.sudoku(
            "stress", blocked, "--timeout", "1s", "--external", solver(Flaw.HANGS_IF_UNSOLVABLE));
    assertThat(shrunk(run).givens().filledCount()).isLessThanOrEqualTo(9);
    assertThat(run.out())
        .startsWith("mine gave no answer within 1 s")
        .contains("which has no solution");
  }

  @Test
  void theCommandReproducesAFaultOnClashingGivensWhateverNeedsQuoting() throws Exception {
    String program =
        "it's \033[1m$mine=sed 's/.*/%s/' # \"`a`\"\n".formatted(Samples.EASY_SOLUTION);
    Run run = Run.sudoku("stress", "--external", program, "2.......2" + Samples.EASY.substring(9));
    assertThat(run.out()).contains("whose givens clash").doesNotContain("\033");
    assertThat(shrunk(run).givens().filledCount()).isEqualTo(2);
    assertThat(reproduction(run)).contains(program);
    assertThat(Run.sudoku(reproduction(run)).lines().get(0)).isEqualTo(run.lines().get(0));
  }

  @Test
  void aCrashIsAFaultAndShowsStandardError() {
    Run run = Run.sudoku("stress", "--external", "mine=echo out of cheese >&2; exit 4");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("mine failed: exited with code 4")
        .contains("\n  out of cheese\n");
  }

  @Test
  void builtInBackendsPassAtOtherSizes() {
    Run run = Run.sudoku("stress", "-b", "mrv,dlx", "--size", "6", "--rounds", "50", "--seed", "3");
    assertThat(run).isEqualTo(new Run(0, "mrv passed 50 puzzles.\ndlx passed 50 puzzles.\n", ""));
  }

  @Test
  void aSolverThatWasNotTestedDoesNotPass() {
    assertThat(Run.sudoku("stress", "--external", "mine=no-such-solver").exit()).isEqualTo(3);
    String variant = Puzzles.toText(new Puzzle(Rules.classic(4).withDiagonals(), Grid.empty(4)));
    assertThat(Run.withInput(variant, "stress", "-", "--external", "mine=cat"))
        .isEqualTo(new Run(3, "mine was not tested; it does not support 1 puzzle.\n", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " -b mrv --size 7",
        " -b mrv --size 25",
        " -b mrv --rounds 0",
        " -b mrv --rounds 5 -",
        " -b mrv no-such-file.txt",
        " --external a=cat --external a=cat"
      })
  void badUsageGetsOneLine(String options) {
    Run run = Run.sudoku(("stress" + options).split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1);
  }
}
