package sudokulab.backend.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.backend.external.Reply.Solution;
import sudokulab.backend.external.Reply.Unreadable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

class ReplyReaderTest {
  private static final Grid SOLUTION = Samples.grid(Samples.EASY_SOLUTION);

  private static Reply solution(Grid grid, long count) {
    return new Solution(List.of(grid), count, false);
  }

  /** Reads output in which {@code <P>} stands for the puzzle and {@code <S>} for its solution. */
  private static Reply read(String output) {
    String text = output.replace("<P>", Samples.EASY).replace("<S>", Samples.EASY_SOLUTION);
    return ReplyReader.read(Samples.puzzle(Samples.EASY), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "<S> # 0",
        "solved: <S> # 0",
        "7 <S> # 0",
        "<S> 0.003 # 0",
        "<S> 12ms # 0",
        "<S> 3 ms # 0",
        "<S> 43 guesses # 0",
        "<P>,<S> # 0",
        "<S> 1 # 1",
        "<S>,2, # 2",
        "<S> 2+ # 2",
        "<P>:1:<S> # 1",
        "<P> <S> 125 solutions # 125",
        "<S> 6670903752021072936960 # 9223372036854775807"
      })
  void findsTheLastGridAndTheNumberAfterAGrid(String line, long count) {
    assertThat(read(line)).isEqualTo(solution(SOLUTION, count));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "no solution",
        "-1",
        "NO",
        "Case #1: IMPOSSIBLE",
        "Traceback (most recent call last):\nValueError: No solution exists",
        "Error",
        "Error: the puzzle cannot be solved",
        "gave up after 1234567 nodes in 0.123456789 s",
        "<P>",
        "<P>:0:",
        "<S> 0",
        "<P>\nimpossible\n"
      })
  void takesNoGridAnEchoOrACountOfZeroForNoSolution(String output) {
    assertThat(read(output)).isEqualTo(Reply.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Segmentation fault (core dumped)",
        "Killed",
        "<P>\nTraceback (most recent call last):",
        "java.lang.StackOverflowError",
        "panic: runtime error",
        "KeyError: None",
        "Solved!",
        "no solution\nAborted",
        "Error: cannot open the file"
      })
  void neverTakesACrashForNoSolution(String output) {
    assertThat(read(output)).isInstanceOf(Unreadable.class);
  }

  @Test
  void believesTheWordsBesideAGridThatIsLeftHalfFilled() {
    String half = boxes("00" + Samples.EASY_SOLUTION.substring(2));
    assertThat(read("no valid solution found\n" + half)).isEqualTo(Reply.NONE);
  }

  @Test
  void findsASolutionAmongPromptsLabelsAndColours() {
    String rows = Samples.EASY_SOLUTION.replaceAll(".", "$0 ").replaceAll(".{18}", "$0\n");
    for (String output :
        List.of(
            "Row 8: Row 9: " + rows + "Took 2 ms",
            "Cell [4][7]: ".repeat(81) + boxes(Samples.EASY_SOLUTION),
            "1 2 3 4 5 6 7 8 9\n" + rows.replaceAll("(?m)^", "7 | "),
            rows.replaceAll("\\d", "\033[1;34m$0\033[0m"),
            rows.replace(" ", "\n"),
            rows + "The puzzle was:\n" + boxes(Samples.EASY))) {
      assertThat(read(output)).as(output).isEqualTo(solution(SOLUTION, 0));
    }
  }

  @Test
  void everyFullGridIsAClaimAndAWrongOneComesFirst() {
    Grid wrong = SOLUTION.with(0, SOLUTION.digit(1));
    for (String output :
        List.of("<S>\n" + wrong, "Solution 1:\n" + wrong + "\nSolution 2:\n<S>\n<S>")) {
      assertThat(read(output)).isEqualTo(new Solution(List.of(wrong, SOLUTION), 0, false));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"For example:", "Initial random fill", "Step 12", "Generation 3, fitness 4"})
  void aGridThatIsCalledAnExampleOrAStepIsNoClaim(String heading) {
    Grid draft = SOLUTION.with(0, SOLUTION.digit(1));
    assertThat(read(heading + "\n" + draft + "\nSolved:\n<S>")).isEqualTo(solution(SOLUTION, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Number of solutions: 1 # 1 # false",
        "Found 3 solutions in 12 ms # 3 # false",
        "There are more than 10,000 solutions! # 10000 # false",
        "The puzzle has exactly 2 solutions. # 2 # true",
        "2 unique solutions found # 2 # false",
        "The solution is unique. # 1 # true",
        "Unique: yes # 1 # true",
        "The puzzle has a single solution # 1 # true",
        "There are no other solutions. # 1 # true",
        "Unique: no # 2 # false",
        "The solution is not unique # 2 # false",
        "This puzzle has more than one solution # 2 # false",
        "It does not have a unique solution # 2 # false",
        "Here is one solution # 0 # false",
        "Puzzle 1 solution: # 0 # false",
        "Solution 2: # 0 # false",
        "At least 1 solution exists # 0 # false",
        "Enter a puzzle with a unique solution # 0 # false",
        "Unique candidate in row 3 # 0 # false",
        "Solutions per second: 40 # 0 # false",
        "Solutions: # 0 # false"
      })
  void aCountOrAClaimOfUniquenessIsReadFromWords(String words, long count, boolean exact) {
    for (String output : List.of(words + "\n<S>", "<S>\n" + words)) {
      assertThat(read(output)).isEqualTo(new Solution(List.of(SOLUTION), count, exact));
    }
  }

  @Test
  void anEchoWithSpacesForEmptyCellsIsNoDamagedGrid() {
    String echo = Samples.EASY.replaceAll("[.0]", " ").replaceAll(".{9}", "$0\n");
    assertThat(read(echo + "Keine Antwort\n" + echo)).isEqualTo(Reply.NONE);
  }

  @Test
  void theEchoOfAClashingFullGridIsAClaimUnlessARemarkFollows() {
    Grid clashing = SOLUTION.with(0, SOLUTION.digit(1));
    assertThat(ReplyReader.read(Puzzle.classic(clashing), clashing + "\nPas de solution"))
        .isEqualTo(Reply.NONE);
    assertThat(ReplyReader.read(Puzzle.classic(clashing), clashing + "\nTook 3 ms"))
        .isEqualTo(solution(clashing, 0));
  }

  @Test
  void aFullGridMayBeCalledSolvedWithoutBeingShown() {
    assertThat(ReplyReader.read(Puzzle.classic(SOLUTION), "Already solved!"))
        .isEqualTo(solution(SOLUTION, 0));
  }

  @Test
  void aListOfSolutionsIsReadThoughItBreaksOff() {
    String rows = Samples.EASY_SOLUTION.replaceAll(".{9}", "$0\n");
    assertThat(ReplyReader.readStart(Samples.puzzle(Samples.EASY), rows + rows.substring(0, 35)))
        .isEqualTo(solution(SOLUTION, 0));
  }

  @Test
  void neverTakesADamagedGridForNoSolution() {
    String truncated = Samples.EASY_SOLUTION.substring(1);
    String eightRows = Samples.EASY_SOLUTION.substring(9).replaceAll("(.{9})", "$1\n");
    for (String output :
        List.of(
            truncated,
            truncated + "!",
            "<S>1",
            "<P> " + truncated,
            eightRows,
            "<P>\n\n" + eightRows)) {
      assertThat(read(output)).as(output).isInstanceOf(Unreadable.class);
    }
  }

  @Test
  void refusesACountWithNoSolutionToShowForIt() {
    assertThat(read("<P>:125:"))
        .isEqualTo(new Unreadable("gave a count of 125 but showed no solution"));
  }

  @Test
  void leavesAPartialGridToTheJudge() {
    assertThat(read("0" + Samples.EASY_SOLUTION.substring(1)))
        .isEqualTo(solution(SOLUTION.with(0, 0), 0));
  }

  @Test
  void takesTheEchoOfAFullGridForItsSolution() {
    assertThat(ReplyReader.read(Puzzle.classic(SOLUTION), Samples.EASY_SOLUTION))
        .isEqualTo(solution(SOLUTION, 0));
  }

  @Test
  void readsADrawnGridAmongProseAndAfterThePuzzle() {
    String drawn =
        "Puzzle:\n"
            + boxes(Samples.EASY)
            + "\nSolved in 12 ms:\n"
            + boxes(Samples.EASY_SOLUTION)
            + "Bye\n";
    assertThat(read(drawn)).isEqualTo(solution(SOLUTION, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9, 16, 36})
  void readsSymbolsInEitherCaseAndNumbers(int size) {
    Grid full = Samples.solution(size, new Random(1));
    Puzzle puzzle = Puzzle.classic(full.with(0, 0));
    for (String grid :
        List.of(full.toString().toLowerCase(Locale.ROOT), Arrays.toString(full.digits()))) {
      assertThat(ReplyReader.read(puzzle, grid + " 1")).isEqualTo(solution(full, 1));
    }
  }

  private static String boxes(String line) {
    return line.replaceAll("(.)(.)(.)", "| $1 $2 $3 ").replaceAll("(.{24})", "$1|\n");
  }
}
