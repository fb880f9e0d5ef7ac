package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;
import static sudokulab.io.read.Layouts.grid;
import static sudokulab.io.read.Layouts.matrix;
import static sudokulab.io.read.Layouts.separated;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.grid.Rules;
import sudokulab.io.answers.Answer;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.words.ReplyProse;

/** What forums, spreadsheets and data frames do to a puzzle and its answer. */
class HabitsTest {
  private static final String ROWS = separated(HARD, "", ".");
  private static final String SHEET = separated(HARD, ",", "");

  private static String names(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "c" + i).collect(Collectors.joining(","));
  }

  private static String quotedRows(String puzzle) {
    return "[\"" + puzzle.replaceAll("(.{9})(?!$)", "$1\", \"") + "\"]";
  }

  static Stream<String> layouts() {
    String zeros = separated(HARD, " ", "0");
    return Stream.of(
        ROWS + "\nSE 7.2/1.2/1.2\n",
        ROWS.replaceAll("(?m)^", "Row 1: "),
        ROWS.replaceAll("(?m)^", "  - "),
        "Row 3: 1 2\nr5 c3\nChapter 1..................12\n# # # # # # # # #\n" + HARD,
        "Sudoku grid, easy\n" + ROWS + "Thanks, Ann\n",
        "Puzzle 2: " + ROWS.replace('\n', ' '),
        "**" + HARD + "**",
        grid(HARD, "| @ @ @ | @ @ @ | @ @ @ |", " "),
        zeros.replaceAll("(\\d)", "$1.000000000000000000e+00"),
        zeros.replaceAll("(\\d)", "$1.").replaceAll("(?m)^(.+)$", "[$1]"),
        names(9) + "\n" + separated(HARD, ",", "NA"),
        "id," + names(81) + ",rating\n7," + String.join(",", HARD.split("")) + ",3\n",
        "puzzle,grid\n1," + HARD,
        matrix(HARD, "@", "0").replaceAll("(\\d)", "$1.0").replace("0.0", "NaN"),
        "[" + quotedRows(HARD) + "]",
        "{\"years\": [2020, 2021, 2022, 2023], \"evil\": " + quotedRows(HARD) + "}");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsThePuzzleAndNothingElse(String text) {
    assertThat(Reading.of(text).records()).containsExactly(HARD);
  }

  static Stream<Arguments> damage() {
    return Stream.of(
        arguments(SHEET.replaceFirst(",", "#REF!,") + ",,,,,,,,", "found '#REF!' at r1c1"),
        arguments(SHEET.replaceFirst(",", "maybe,"), "found 'maybe' at r1c1"),
        arguments(HARD.replace('.', '#'), "found '#' at r1c1"),
        arguments(separated(EASY, " ", "#"), "found '#' at r1c"),
        arguments("2 " + HARD.substring(0, 27) + " rated", "found 27 cells"),
        arguments("Puzzle 2: " + ROWS.substring(1).replace('\n', ' '), "found 80 cells"),
        arguments("puzzle,type\n" + HARD + ",killer", "'type' states rules"),
        arguments("puzzle,diagonal\n" + HARD + ",true", "'diagonal' states rules"),
        arguments("id,Puzzle String,Solution String\n1,oops,", "found 'oops', expected a grid"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("damage")
  void damageIsNeverPassedOver(String text, String message) {
    List<String> records = Reading.of(EASY + "\n" + text).records();
    assertThat(records).hasSize(2).startsWith(EASY);
    assertThat(records.get(1)).contains(message);
  }

  static Stream<String> answers() {
    return Stream.of(
        "puzzle,solution_count,my_solution\n%s,1,%s",
        "Puzzle String,Solution String\n%s,%s",
        "{\"puzzle\": \"%s\", \"solvedBoard\": \"%s\"}",
        "{\"puzzle\": [\"%s\"], \"solution\": [\"%s\"]}",
        "{\"puzzle\": {\"0\": \"%s\"}, \"solution\": {\"0\": \"%s\"}}",
        "{\"data\": [[\"%s\", \"%s\"]]}");
  }

  @ParameterizedTest
  @MethodSource("answers")
  void anAnswerIsFoundEvenIfItChangesAGiven(String form) {
    String wrong = HARD_SOLUTION.substring(0, 2) + "9" + HARD_SOLUTION.substring(3);
    assertThat(Reading.answers(form.formatted(HARD, wrong)).get(0))
        .isInstanceOfSatisfying(
            Answer.Filled.class, answer -> assertThat(answer.grid()).hasToString(wrong));
  }

  @Test
  void anAnswerThatIsCutShortOrLeftOutIsNoticed() {
    assertThat(Reading.answers(EASY + "," + EASY_SOLUTION.substring(41)).get(0))
        .isInstanceOf(Answer.Unreadable.class);
    assertThat(Reading.answers("puzzle,solution\n" + EASY).get(0))
        .isInstanceOf(Answer.Absent.class);
    assertThat(ReplyProse.verdictIn("No solution!")).isEqualTo("none");
  }

  @Test
  void theCommentOfGenerateGivesTheRules() {
    String comment = "# sudoku generate --count 1 --seed 1";
    String diagonal = comment + " --rules diagonal --solutions\npuzzle,solution\n" + HARD + ",\n";
    assertThat(Reading.of(diagonal + comment + "\n" + HARD).entries())
        .map(entry -> ((Entry.Good) entry).puzzle().rules())
        .containsExactly(Rules.classic(9).withDiagonals(), Rules.classic(9));
    assertThat(Reading.of(comment + " --box 3x2\n1" + ".".repeat(35)).only().puzzle().rules())
        .isEqualTo(Rules.boxes(3, 2));
    ReadOptions classic = ReadOptions.of(0, null, List.of("classic"));
    assertThat(Reading.of(diagonal, classic).only().puzzle().rules()).isEqualTo(Rules.classic(9));
  }
}
