package sudokulab.command.check;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.CLASHING;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;
import static sudokulab.Samples.TWO_SOLUTIONS;
import static sudokulab.Samples.UNSOLVABLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Puzzle;
import sudokulab.io.Symbols;
import sudokulab.io.report.Format;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class CheckTest {
  @TempDir Path folder;

  private String file(String... lines) throws IOException {
    return Files.write(Files.createTempFile(folder, "", ".txt"), List.of(lines)).toString();
  }

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void rightAnswersPassWithOnlyASummary() {
    Run run =
        Run.withInput(
            EASY + "," + EASY_SOLUTION + "\n" + HARD + "," + HARD_SOLUTION,
            "check",
            "-",
            "-b",
            "mrv,dlx");
    assertThat(run.ok().err()).isEmpty();
    assertThat(run.out())
        .isEqualTo(
            """
        givens  answers  solved   share  95% interval  cells right
        all           2       2  100.0%  34.2%-100.0%       100.0%

        2 puzzles: 2 unique. Answers: 2 right. Confirmed by mrv, dlx.
        """);
  }

  @Test
  void eachWayOfBeingWrongNamesItsCells() throws IOException {
    String answers =
        file(
            "8" + EASY_SOLUTION.substring(1),
            HARD_SOLUTION,
            "." + EASY_SOLUTION.substring(1),
            "none",
            EASY_SOLUTION);
    Run run = Run.withInput((EASY + "\n").repeat(5), "check", "-", answers);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out().replace(answers, "A").lines())
        .containsSubsequence(
            "stdin:1: wrong answer at A:1: 8 twice in row 1: r1c1, r1c2",
            "stdin:2: wrong answer at A:2: the given 7 at r1c5 was changed to 4",
            "stdin:3: wrong answer at A:3: 1 cell is empty: r1c1",
            "stdin:4: wrong answer at A:4: it says that there is no solution",
            "5 puzzles: 5 unique. Answers: 1 right, 4 wrong.");
  }

  @Test
  void eitherSolutionOfAnAmbiguousPuzzleIsRightAndTheOtherIsShown() {
    String other = "685273419497815623231649587" + EASY_SOLUTION.substring(27);
    for (List<String> order :
        List.of(List.of(EASY_SOLUTION, other), List.of(other, EASY_SOLUTION))) {
      Run run = Run.sudoku("check", TWO_SOLUTIONS, order.get(0));
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.lines())
          .startsWith(
              "argument:1: right answer; not unique", "  another solution: " + order.get(1));
    }
  }

  @Test
  void withNoAnswersItChecksUniqueness() {
    assertThat(Run.sudoku("check", HARD).exit()).isZero();
    assertThat(Run.sudoku("check", UNSOLVABLE).out()).startsWith("argument:1: no solution\n");
    assertThat(Run.sudoku("check", CLASHING).out())
        .contains("no solution: 5 twice in row 1: r1c1, r1c7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"line", "grid", "csv", "json"})
  void theOutputOfSolvePairsWithItsInput(String format) throws IOException {
    String puzzles = file(UNSOLVABLE, EASY.substring(1), CLASHING, TWO_SOLUTIONS, HARD);
    String solved = Run.sudoku("solve", puzzles, "--format", format).out();
    JsonNode report = json(Run.withInput(solved, "check", puzzles, "-", "--format", "json"));
    assertThat(report.findValuesAsText("mark"))
        .containsExactly("right", "unchecked", "right", "right", "right");
    assertThat(report.findValuesAsText("verdict"))
        .containsExactly("none", "unreadable", "invalid", "multiple", "unique");
  }

  @Test
  void aBadOrMissingAnswerKeepsItsPlace() throws IOException {
    Run run =
        Run.sudoku(
            "check",
            file(EASY, EASY, HARD),
            file(EASY_SOLUTION.substring(1), "undecided", HARD_SOLUTION),
            "--format",
            "csv");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.lines().stream().map(row -> row.split(",")[6]))
        .containsExactly("mark", "unreadable", "missing", "right");
    assertThat(run.err())
        .contains(":1: unreadable answer: found 80 cells", "1 right, 1 missing, 1 unreadable");
  }

  @Test
  void filesOfUnequalLengthAreAnError() throws IOException {
    Run fewer = Run.sudoku("check", file(EASY, HARD), HARD_SOLUTION);
    assertThat(fewer.exit()).isEqualTo(2);
    assertThat(fewer.err()).contains("2 puzzles but 1 answer");
    assertThat(Run.sudoku("check", EASY, file(EASY_SOLUTION, HARD_SOLUTION)).exit()).isEqualTo(2);
  }

  @Test
  void answersMustObeyTheVariant() {
    assertThat(Run.sudoku("check", Samples.EMPTY, EASY_SOLUTION, "--rules", "diagonal").out())
        .contains("twice in diagonal 1");
    String killer =
        "{\"puzzle\": \""
            + EASY
            + "\", \"cages\": [{\"sum\": 9, \"cells\": [\"r1c1\", \"r1c2\"]}]}";
    assertThat(Run.sudoku("check", killer, EASY_SOLUTION).out())
        .contains("cage 1 adds up to 10, not 9");
  }

  @Test
  void aHexAnswerFitsAPuzzleWhoseGivensLackZero() {
    String answer = Symbols.named("hex").line(Samples.solution(16, new Random(1)));
    Run run = Run.sudoku("check", answer.replace('0', '.'), answer);
    assertThat(run.out()).isEqualTo("1 puzzle: 1 unique. Answers: 1 right.\n");
  }

  @Test
  void anAssumedBoxShapeGetsAHint() {
    String upright = "1.......1" + ".".repeat(27);
    assertThat(Run.sudoku("check", upright).out()).contains("try --box 3x2");
    assertThat(Run.sudoku("check", upright, "--box", "2x3").out())
        .contains("no solution")
        .doesNotContain("--box");
  }

  @Test
  void aRightAnswerExposesABackendThatDeniesIt() {
    MarkedAnswer right =
        new MarkedAnswer(
            Samples.puzzle(EASY),
            Symbols.standard(9),
            Mark.RIGHT,
            Samples.grid(EASY_SOLUTION),
            "",
            List.of());
    NamedBackend liar = NamedBackend.of("liar", (puzzle, tally) -> tally.finish(true, 0));
    Result none = liar.backend().solve(right.puzzle(), Limits.DEFAULT);
    CheckOptions options =
        new CheckOptions(
            List.of(liar), 1, false, Limits.DEFAULT.time(), 1, Format.TABLE, false, null);
    PuzzleVerdict examination = PuzzleVerdict.of(right, options, List.of(none));
    assertThat(examination.isUnsolvable()).isFalse();
    assertThat(examination.faults())
        .singleElement()
        .asString()
        .startsWith("liar says there is no solution");
  }

  @Test
  void aFurtherWitnessThatFailsIsReplacedByTheNext() {
    Puzzle puzzle = Samples.puzzle(EASY);
    MarkedAnswer none =
        new MarkedAnswer(puzzle, Symbols.standard(9), Mark.UNCHECKED, null, "", List.of());
    List<NamedBackend> backends =
        Stream.of("mrv", "sat", "dlx").map(name -> Backends.create(name, 0)).toList();
    Result right = Backends.named("mrv").solve(puzzle, Limits.DEFAULT);
    for (int named : List.of(1, 2)) {
      CheckOptions options =
          new CheckOptions(
              backends, named, true, Limits.DEFAULT.time(), 1, Format.TABLE, false, null);
      PuzzleVerdict verdict =
          PuzzleVerdict.of(none, options, List.of(right, Result.error("absent"), right));
      assertThat(verdict.confirmed()).isTrue();
      assertThat(verdict.failures()).hasSize(named - 1);
    }
  }

  @Test
  void aBackendThatCannotHelpLeavesTheVerdictUnconfirmed() {
    Run run = Run.sudoku("check", "1234341221434...", "-b", "mrv,simd");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("not confirmed: simd").doesNotContain("Confirmed by");
  }

  @Test
  void aFullGridUnderAVerdictInACommentIsAPuzzle() {
    String edgeCases = Run.sudoku("generate", "--edge-cases", "--seed", "1").ok().out();
    assertThat(Run.withInput(edgeCases, "check", "-").out())
        .contains(
            "7 puzzles: 2 unique, 2 not unique, 3 with no solution. No answers were checked.");
  }

  @Test
  void aHeaderWhoseNamesAreEquallyLongIsNoRowOfCells() {
    String row = String.join(",", Samples.EASY, Samples.EASY_SOLUTION, Samples.HARD_SOLUTION);
    String table = "puzzle,pred_a,pred_b\n" + row;
    assertThat(Run.withInput(table, "check", "-").err()).contains("--answer-field");
    assertThat(Run.withInput(table, "check", "-", "--answer-field", "pred_b").out())
        .contains("1 wrong");
  }
}
